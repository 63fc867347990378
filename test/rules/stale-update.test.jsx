import { useEffect, useState } from 'react';
import { testRule } from '../support/rule-tester.jsx';

async function race(Subject, { render, load, finish }) {
  render(<Subject load={load} page="old" />);
  render(<Subject load={load} page="new" />);
  await finish('new', { total: 22, rows: ['b'] });
  await finish('old', { total: 11, rows: ['a'] });
}

function useResponse({ load, page }, updaterFor) {
  const [, set] = useState({ total: 1, rows: ['x', 'y'] });
  useEffect(() => void load(page).then((data) => set(updaterFor(data))), [page]);
}

const Replaces = (props) => useResponse(props, (data) => (old) => ({ ...old, total: data.total }));
const ReplacesOrMinusOne = (props) => useResponse(props, (data) => (old) => ({ ...old, total: data.total ?? -1 }));
const ReplacesOrKeeps = (props) => useResponse(props, (data) => (old) => ({ ...old, total: data.total || old.total }));
const ReplacesFiltered = (props) =>
  useResponse(props, (data) => (old) => ({ ...old, rows: data.rows.filter(Boolean) }));
const Sums = (props) => useResponse(props, (data) => (old) => ({ ...old, total: old.total + data.total }));
const Appends = (props) => useResponse(props, (data) => (old) => ({ ...old, rows: [...old.rows, ...data.rows] }));

const SumsInCopy = (props) =>
  useResponse(props, (data) => ({ total, ...rest }) => {
    const next = { ...rest };
    const sum = total + data.total;
    next.total = sum;
    return next;
  });

testRule('stale-update', race, {
  overwrote: [Replaces, ReplacesOrMinusOne, ReplacesOrKeeps, ReplacesFiltered],
  'lost-nothing': [Sums, Appends, SumsInCopy],
});
