import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CannotCheck, messageOf } from '../errors';
import { progress } from '../log';

/** Before the tour, so that none is wasted. */
export function checkWritable(flag: string, path: string): void {
  try {
    let nearest = resolve(path);
    for (; !existsSync(nearest); nearest = dirname(nearest))
      if (nearest === dirname(nearest)) throw new Error(`there is no ${nearest}`);
    const isItself = nearest === resolve(path);
    if (statSync(nearest).isDirectory() === isItself)
      throw new Error(isItself ? 'it is a folder' : `${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw new CannotCheck(`Cannot write ${flag} ${path}: ${messageOf(error)}. Name another file.`);
  }
}

export function writeOutput(flag: string, path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new CannotCheck(`Cannot write ${flag} ${path}: ${messageOf(error)}.`);
  }
  progress(`Wrote ${path}`);
}
