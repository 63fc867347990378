import { signatureAt } from '../code';
import type { Path } from '../ownership/model';
import { hash, idAt } from '../report/ids';
import type { Identity } from '../report/store';
import type { Frame } from '../source/frames';
import { idFileOf } from '../source/paths';
import { linesIn } from '../source/places';
import type { RuleName, Site } from '../types';

/** What a finding's id is made from. */
export interface Subject {
  rule: RuleName;
  component: string;
  kind: string | undefined;
  at: Frame | undefined;
  stack: Frame[];
  path?: Path;
}

// A minified file is one line, of which only the call's own part should count.
const MAX_LINE_LENGTH = 60;

export async function placeAt(at: Frame | undefined, kind: string | undefined): Promise<Site['place']> {
  if (!at) return kind ? { kind } : {};
  const place = { file: idFileOf(at.source.path), ...(kind && { kind }) };
  const signature = at.library ? undefined : await signatureAt(at);
  if (!signature) {
    const line = linesIn(at.source)?.[at.line - 1] ?? '';
    return { ...place, call: hash(line.slice(at.column - 1, at.column + MAX_LINE_LENGTH).replace(/\s/g, '')) };
  }
  // Hashed, since a literal may be a credential.
  const { declaration, text, alike, index } = signature;
  return { ...place, call: `${declaration}#${hash(text)}`, alike: alike.map(hash), index };
}

export async function identityOf({ rule, component, kind, at }: Subject): Promise<Identity> {
  const place = await placeAt(at, kind);
  return { id: idAt(rule, component, place), place };
}
