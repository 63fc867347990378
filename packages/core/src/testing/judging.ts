// What the scan shares with the test adapters, so that both judge and print alike.

export { plural, printable } from '../report/text';
export { isFormerId } from '../report/ids';
export { RANK } from '../report/store';
export { holdsFormerIds, mergeShards, newFindings, record, scanKey } from './baseline';
export { decodeText } from './baseline-file';
export { outcomeOf } from './reporters/outcome';
export { countOf, describe, withoutCommands } from './failure';
export { flush, hearDocuments, merge } from './page-findings';
export { tellGitHub } from './reporters/github';
export { causesIn } from './reporters/summary';
export { sift } from './session';
export { checkSettings, failOnOf, fails, type Settings } from './settings';
