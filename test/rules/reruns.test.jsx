import { useEffect, useRef, useState } from 'react';
import { rerender, testRule } from '../support/rule-tester.jsx';

const persist = () => (localStorage.setItem('rules', 'saved'), true);

function NotesWhatSaveReturned() {
  const saved = useRef();
  useEffect(() => {
    const isSaved = persist();
    saved.current = isSaved;
  });
}

function KeepsLatest({ step }) {
  const latest = useRef();
  useEffect(() => {
    const text = String(step);
    latest.current = text;
  });
}

function ScrollsUp() {
  const box = useRef(document.body);
  useEffect(() => void (box.current.scrollTop = 0));
}

testRule('every-render', rerender, {
  'app-costly': [NotesWhatSaveReturned],
  'app-cheap': [ScrollsUp],
  'stores-in-refs': [KeepsLatest],
});

function CopiesIfSet({ step }) {
  const [, setDouble] = useState();
  useEffect(() => void (step && setDouble(step * 2)), [step]);
}

function CopiesAndLogs({ step }) {
  const [, setDouble] = useState();
  useEffect(() => {
    setDouble(step * 2);
    persist();
  }, [step]);
}

testRule('derived-state', rerender, { 'no-harm': [CopiesIfSet], 'does-more': [CopiesAndLogs] });

function ReadsUnlisted({ step }) {
  useEffect(() => void (document.title = step), []);
}

function ListsThroughConstant({ step }) {
  const dependencies = [persist];
  useEffect(() => void persist(), dependencies);
  return step;
}

testRule('missing-dependency', rerender, { 'not-run-again': [ReadsUnlisted], 'lists-all': [ListsThroughConstant] });

function StaysUnmounted() {
  const isMounted = useRef(true);
  useEffect(() => () => void (isMounted.current = false), []);
  return <button onClick={() => isMounted.current} />;
}

function SetsFlagAgain() {
  const isMounted = useRef(true);
  useEffect(() => {
    isMounted.current = true;
    return () => void (isMounted.current = false);
  }, []);
  return <button onClick={() => isMounted.current} />;
}

testRule('second-run', rerender, { 'flag-stays': [StaysUnmounted], 'no-flag': [SetsFlagAgain] }, { isStrict: true });

function PersistsByFlag() {
  const [isSent, setSent] = useState(false);
  useEffect(() => void (isSent && persist()), [isSent]);
  return <button onClick={() => setSent(true)} />;
}

function PersistsEitherWay() {
  const [isSent, setSent] = useState(false);
  useEffect(() => void persist(isSent), [isSent]);
  return <button onClick={() => setSent(true)} />;
}

testRule('event-in-effect', (Subject, { render, click }) => (render(<Subject />), click()), {
  'no-harm': [PersistsByFlag],
  'does-more': [PersistsEitherWay],
});
