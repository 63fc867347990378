// What the command and the sealed page tell each other. All of it is plain JSON.

import type { Finding } from '@react-effect-monitor/core';

/** No server is behind this origin. The command answers each request for it. */
export const ORIGIN = 'https://project.invalid';
/** The name under which compiled code calls its `Helpers`. */
export const HELPERS = '$check';
/** The page's one function, on its global object. */
export const RUN_EFFECT = '__runEffect';

/** The tags of the nodes that take a stand-in's listeners. */
export const [OWN_OBJECT, GIVEN_OBJECT] = ['own-object', 'given-object'];

export interface CompiledModule {
  path: string;
  url: string;
  code: string;
  /** By specifier: the project's file. Any other import is made up. */
  files: Record<string, string>;
  /** By local name: the specifier, and the name that is imported from it. `*` is the whole module. */
  imports: Record<string, [specifier: string, name: string]>;
  /** By exported name: the local name. */
  exports: Record<string, string>;
  /** The properties of `window` that the module reads and never assigns. */
  globals: string[];
}

/** One test of an `if`, and the result that it is given. */
export interface Guard {
  /** The test's code. Tests with the same code get the same result. */
  key: string;
  result: boolean;
  /** After a wait, such a test may be what drops an old response, so it keeps its own result there. */
  isOnlyAtOnce: boolean;
  /** The states that it reads. Once the effect has written one of them, the test keeps its own result. */
  states: string[];
}

/** How to run one effect. Its unit is the component, hook or class that it is written in. */
export interface Plan {
  file: string;
  line: number;
  endLine: number;
  /** The effect's offset in the file. Statements and functions are named by their offsets too. */
  effect: number;
  /** The unit's statement that holds the effect. */
  effectStatement: number;
  name: string;
  kind: 'component' | 'hook' | 'class';
  /** The module's statement that holds the unit. */
  statement: number;
  /** The functions around the unit, outermost first, and then the unit. */
  way: number[];
  /** The unit's statements that the effect does not need. */
  skipped: number[];
  /** The variables that only the other statements read. */
  unread: string[];
  /** Each path leads to other calls of the effect. */
  paths: Guard[][];
  /** The states and refs that the effect itself writes. */
  written: string[];
  waits: boolean;
  /** It has no list of dependencies, or one that leads to a state which a handler sets. */
  runsAgain: boolean;
  /** A hook's parameters, with '' for one that is destructured. Or the names that a class may read of its props. */
  parameters: string[];
  /** The fields of a class that its markup fills. */
  fields: string[];
  /** The texts of the attributes in the file's markup, which tell the unit's own nodes. */
  markup: string;
}

/** Something made up that the unit is given. `state` is set by a handler, and `value` is whatever else. */
export interface Input {
  kind: 'state' | 'prop' | 'parameter' | 'hook' | 'value';
  name: string;
  /** The hook that returned it. */
  hook?: string;
}

/** What came of changing one input while a request was out. */
export interface Race {
  input: Input;
  /** The input was among the request's arguments, and not only the object that sent it. */
  isArgument: boolean;
  /** A `catch` ran, so what was overwritten may be an error that made-up values caused. */
  hasCaught: boolean;
  findings: Finding[];
}

export interface Outcome {
  /** Why the effect could not be run, if so. */
  failure?: string;
  leaks: Finding[];
  /** A timer or a connection was given to a stand-in. */
  hasHandedOn?: boolean;
  races: Race[];
  /** What an undisturbed run called and wrote, for each path. A patch must not change it. */
  traces: string[];
  /** Faults and limits of the monitor's own. */
  unchecked: string[];
}
