// What the scan shares with the test adapters, so that both judge and print alike.

export { printable } from '../report/text';
export { RANK } from '../report/store';
export { newFindings, record, scanKey } from './baseline';
export { decodeText } from './baseline-file';
export { countOf, describe } from './failure';
export { flush, hearDocuments, merge } from './page-findings';
export { sift } from './session';
export { checkSettings, fails, type Settings } from './settings';
