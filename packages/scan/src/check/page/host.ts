// Puts a unit on the page under real React, with made-up props or arguments.

import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Input, Plan } from '../protocol';
import { nextTask } from './clock';
import { endRender, spareSetters, unowned } from './helpers';
import type { Module } from './modules';
import { during, spend, stage } from './stage';
import { inputStandIn, named, originOf, PER_MOUNT } from './stand-ins';

export interface Host {
  /** Mounts the unit, or renders it again with the inputs as they are now. */
  render(): Promise<void>;
  unmount(): Promise<void>;
}

const SPARE_STATES = 6;
const STEPS_PER_RENDER = 500;

const propOf = (name: string): object => inputStandIn({ kind: 'prop', name });
const inputsOf = (kind: Input['kind']): object =>
  new Proxy({}, { get: (_, name) => (typeof name === 'string' ? inputStandIn({ kind, name }) : undefined) });
const [PROPS, OPTIONS] = [inputsOf('prop'), inputsOf('parameter')];

/** A unit inside another function exists only once that function has been called. */
function unitOf({ statement, way }: Plan, module: Module): unknown {
  module.run(statement);
  for (const [index, offset] of way.slice(0, -1).entries()) {
    const around = module.exposed.get(offset);
    if (module.exposed.has(way[index + 1] ?? offset) || typeof around !== 'function') continue;
    unowned(() => around(...Array.from({ length: Math.max(around.length, 1) }, (_, at) => named(`argument ${at}`))));
  }
  const unit = module.exposed.get(way.at(-1) ?? 0);
  if (typeof unit !== 'function') throw stage.errors[0] ?? new Error('its component could not be made');
  return unit;
}

function hostOfFunction({ kind, parameters }: Plan, unit: (...args: unknown[]) => unknown): React.ElementType {
  return function Host() {
    stage.step = 'render';
    spend(STEPS_PER_RENDER);
    // Always the same number of hooks.
    for (let index = 0; index < SPARE_STATES; index++)
      spareSetters[index] = React.useState<unknown>(() => named('store'))[1];
    if (kind === 'hook')
      unit(...parameters.map((name) => (name ? inputStandIn({ kind: 'parameter', name }) : OPTIONS)));
    else unit(PROPS, named('ref'));
    endRender();
    stage.step = 'cleanup';
    return null;
  };
}

function hostOfClass({ fields }: Plan, unit: React.ComponentClass): React.ElementType {
  if (originOf(Object.getPrototypeOf(unit)) || !(unit.prototype instanceof React.Component))
    throw new Error('its class extends one from a package');
  for (const field of fields) Reflect.set(unit.prototype, field, named(`${field}${PER_MOUNT}`));
  Reflect.set(unit.prototype, 'render', () => ((stage.step = 'set-up'), null));
  return Object.defineProperty(unit, 'contextType', { value: React.createContext<unknown>(named('context')) });
}

export function createHost(plan: Plan, module: Module): Host {
  const unit = Object(unitOf(plan, module));
  const isClass = plan.kind === 'class';
  const type = Object.defineProperty(isClass ? hostOfClass(plan, unit) : hostOfFunction(plan, unit), 'name', {
    value: plan.name,
  });
  const root = createRoot(document.createElement('div'), { onUncaughtError: (error) => stage.errors.push(error) });
  let isMounted = false;

  async function commit(step: 'render' | 'cleanup', element: React.ReactNode): Promise<void> {
    stage.step = step;
    flushSync(() => root.render(element));
    stage.step = 'later';
    await nextTask();
  }

  /** A package's hook, such as `useUnmount`, is made up and would never call what it was given. */
  function callHanded(): void {
    for (const handed of stage.handedToHooks.values()) {
      try {
        during('cleanup', () => unowned(handed));
      } catch (error) {
        reportError(error);
      }
    }
    stage.handedToHooks.clear();
  }

  return {
    render() {
      if (!isMounted) stage.mounts++;
      isMounted = true;
      const props = Object.fromEntries(isClass ? plan.parameters.map((name) => [name, propOf(name)]) : []);
      return commit('render', React.createElement(type, props));
    },
    unmount() {
      isMounted = false;
      callHanded();
      const unmounted = commit('cleanup', null);
      for (const node of stage.ownNodes.splice(0)) node.remove();
      return unmounted;
    },
  };
}
