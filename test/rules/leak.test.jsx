import { useEffect, useRef, useState } from 'react';
import { testRule, visit } from '../support/rule-tester.jsx';

const noop = () => {};
const bus = { on: noop, off: noop, emit: noop, trigger: noop, forget: noop, subscribe: () => noop };
const client = { interceptors: { request: { use: noop, eject: noop } } };
const useOnce = (effect) => useEffect(effect, []);
const LATER = 60_000;

function OnSignal() {
  useEffect(() => void bus.on('signal', () => {}), []);
}

function TriggersOnLeaving() {
  useEffect(() => {
    bus.on('change', () => {});
    return () => bus.trigger('bye');
  }, []);
}

function NeverCallsUnsubscribe() {
  useOnce(() => {
    const unsubscribe = bus.subscribe(() => {});
    return () => unsubscribe;
  });
}

function Intercepts() {
  useEffect(() => void client.interceptors.request.use((request) => request), []);
}

function EndsByAnyName() {
  useEffect(() => {
    const handler = () => {};
    bus.on('change', handler);
    const emitter = bus;
    const leave = () => emitter.forget('change', handler);
    return leave;
  }, []);
}

function OnlyIfUnknown() {
  useEffect(() => {
    if (Math.random() > 2) bus.on('change', () => {});
  }, []);
}

testRule('leak', visit, {
  'known-from-source': [OnSignal, TriggersOnLeaving, NeverCallsUnsubscribe, Intercepts],
  'may-be-ended': [EndsByAnyName],
  'not-known-to-stay': [OnlyIfUnknown],
});

function FocusesByChain() {
  const input = useRef(null);
  useEffect(() => void setTimeout(() => input.current?.focus(), LATER), []);
}

function FocusesThroughConstant() {
  const input = useRef(null);
  useEffect(() => {
    setTimeout(() => {
      const element = input.current;
      if (!element) return;
      element.scrollTop = 0;
      element.focus();
    }, LATER);
  }, []);
}

function GuardsInWrappedHook() {
  const [, set] = useState();
  useOnce(() => {
    let isGone = false;
    setTimeout(() => isGone || set(1), LATER);
    return () => void (isGone = true);
  });
}

function GuardsHalf() {
  const [, set] = useState();
  useEffect(() => {
    let isGone = false;
    setTimeout(() => {
      if (!isGone) set(1);
      set(2);
    }, LATER);
    return () => void (isGone = true);
  }, []);
}

function KeepsElement() {
  const input = useRef(document.body);
  useEffect(() => {
    const element = input.current;
    setTimeout(() => element?.focus(), LATER);
  }, []);
}

testRule('leak', visit, {
  'cannot-reach': [FocusesByChain, FocusesThroughConstant, GuardsInWrappedHook],
  'app-pending': [GuardsHalf, KeepsElement],
});
