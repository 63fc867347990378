import { useEffect, useRef, useState } from 'react';

const OUTSIDE_EVENTS = ['pointerdown', 'mousedown', 'mouseup', 'click', 'focusin', 'keydown'];

/** Closes on anything outside it, heard in the capture phase, and on losing the focus. */
function Menu({ onClose }) {
  const menu = useRef(null);
  useEffect(() => {
    const closeIfOutside = (event) => menu.current.contains(event.target) || onClose();
    for (const type of OUTSIDE_EVENTS) document.addEventListener(type, closeIfOutside, true);
    return () => OUTSIDE_EVENTS.forEach((type) => document.removeEventListener(type, closeIfOutside, true));
  }, [onClose]);
  return (
    <div ref={menu} id="menu" onBlur={onClose}>
      <button autoFocus>Menu item</button>
    </div>
  );
}

/** A modal as libraries make them: the rest is inert, and the focus is pulled back. */
function Trap() {
  const field = useRef(null);
  useEffect(() => {
    const pullBack = (event) => {
      if ((event.type === 'focusin' ? event.target : event.relatedTarget) !== field.current) field.current.focus();
    };
    document.getElementById('page').inert = true;
    document.body.style.pointerEvents = 'none';
    document.addEventListener('focusin', pullBack, true);
    document.addEventListener('focusout', pullBack, true);
    field.current.focus();
    return () => {
      document.removeEventListener('focusin', pullBack, true);
      document.removeEventListener('focusout', pullBack, true);
    };
  }, []);
  return (
    <div style={{ position: 'fixed', inset: 0, zIndex: 2147483647, background: '#0008', pointerEvents: 'auto' }}>
      <input ref={field} aria-label="Trapped" />
    </div>
  );
}

function Dialogs({ onRemove }) {
  const [first, second] = [useRef(null), useRef(null)];
  const [items, setItems] = useState(0);
  useEffect(() => first.current.showModal(), [first]);
  return (
    <>
      {/* Earlier in the document, but opened later. React replaces its text, and any other child with it. */}
      <dialog ref={second} id="second" onClick={() => setItems(items + 1)}>
        {`Clicked ${items} times`}
      </dialog>
      <dialog ref={first} id="first" style={{ transform: 'scale(0.9)', overflow: 'hidden' }}>
        <button onClick={() => second.current.showModal()}>Open another</button>
        <button onClick={() => setItems(items + 1)}>Add item</button>
        <button onClick={() => first.current.close()}>Close dialog</button>
        <button onClick={onRemove}>Remove dialog</button>
        {Array.from({ length: items }, (_, item) => (
          <p key={item}>Item {item}</p>
        ))}
      </dialog>
    </>
  );
}

export function Scene() {
  const [shown, setShown] = useState();
  const [blurs, setBlurs] = useState(0);
  const [hide] = useState(() => () => setShown(undefined));
  return (
    <>
      <div id="page">
        <h1>Guest</h1>
        {['menu', 'trap', 'dialog'].map((name) => (
          <button key={name} onClick={() => setShown(name)}>
            {name}
          </button>
        ))}
        <button popoverTarget="popover">popover</button>
        <div id="popover" popover="auto" style={{ marginTop: 100 }}>
          Native menu
        </div>
        <input aria-label="Field" onBlur={() => setBlurs(blurs + 1)} />
        <output>{blurs}</output>
        <p className="panel badge row">Text of the app</p>
      </div>
      {shown === 'menu' && <Menu onClose={hide} />}
      {shown === 'trap' && <Trap />}
      {shown === 'dialog' && <Dialogs onRemove={hide} />}
    </>
  );
}
