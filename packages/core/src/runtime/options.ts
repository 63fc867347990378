import { KIND_NAMES } from '../ownership/kinds';
import { isObject } from '../platform';
import { RULE_NAMES } from '../rules';
import type { Options } from '../types';
import { tagOf } from '../values/look';

const OPTION_TYPES: Record<keyof Options, string> = {
  rules: 'object',
  ignore: 'array',
  console: 'boolean',
  onFinding: 'function',
  provokeRaces: 'boolean',
  slowNetwork: 'boolean',
  libraryHints: 'boolean',
  debug: 'boolean',
};

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value);

// By tag, because a test runner may give each file its own RegExp.
const isPattern = (value: unknown): value is RegExp => tagOf(value) === 'RegExp';

function fail(message: string): never {
  throw new TypeError(`react-effect-monitor: ${message}`);
}

export function checkOneOf(what: string, value: unknown, valid: readonly string[]): void {
  if (valid.some((name) => name === value)) return;
  fail(`unknown ${what} ${typeof value === 'string' ? `"${value}"` : String(value)}. Valid: ${valid.join(', ')}.`);
}

export function checkType(what: string, value: unknown, expected: string): void {
  if (typeOf(value) !== expected) fail(`${what} must be of type ${expected}, not ${typeOf(value)}.`);
}

const given = (object: unknown): [string, unknown][] =>
  isObject(object) ? Object.entries(object).filter(([, value]) => value !== undefined) : [];

export function checkFilter(filter: unknown): void {
  if (typeof filter === 'function') return;
  checkType('a filter that is no function', filter, 'object');
  if (isPattern(filter)) fail('a pattern is no filter. Say what it should match, as in { file: /legacy/ }.');
  for (const [key, value] of given(filter)) {
    checkOneOf('filter key', key, ['rule', 'component', 'file', 'library', 'resource']);
    if (key === 'rule') checkOneOf('rule', value, RULE_NAMES);
    else if (key === 'resource') checkOneOf('resource kind', value, KIND_NAMES);
    else if (!isPattern(value)) checkType(`a filter's "${key}" that is no RegExp`, value, 'string');
  }
}

/** Returns the options that were given a value. `alsoValid` names the keys that the caller handles itself. */
export function checkOptions(options: Options, alsoValid: string[] = []): Options {
  checkType('the options', options, 'object');
  for (const [key, value] of given(options)) {
    checkOneOf('option', key, [...Object.keys(OPTION_TYPES), ...alsoValid]);
    if (!alsoValid.includes(key)) checkType(`"${key}"`, value, Reflect.get(OPTION_TYPES, key));
  }
  for (const [rule, severity] of given(options.rules)) {
    checkOneOf('rule', rule, RULE_NAMES);
    checkOneOf(`severity for "${rule}":`, severity, ['error', 'warning', 'info', 'off']);
  }
  options.ignore?.forEach(checkFilter);
  return Object.fromEntries(given(options).filter(([key]) => key in OPTION_TYPES));
}
