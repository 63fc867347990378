import { createContext, useCallback, useContext, useEffect, useLayoutEffect, useRef, useState, version } from 'react';
import { onTestFinished } from 'vitest';
import { inBrowser, noop, quiet, scene, until, wait } from '../support/page.js';

const load = async (url, options) => (await fetch(url, options)).text();

function Page({ onShow }) {
  useLayoutEffect(() => {
    onShow();
  }, [onShow]);
  return 'page';
}

const openLayout = (keepsPage, isDone) => async (page) => {
  const url = page.url('list');
  let loads = 0;
  function Layout() {
    const [isLoading, setLoading] = useState(false);
    const onShow = useCallback(async () => {
      if (++loads > 30) return;
      setLoading(true);
      await load(url);
      setLoading(false);
    }, []);
    return isLoading && !keepsPage ? 'spinner' : <Page onShow={onShow} />;
  }
  await page.answer('list');
  await page.render(<Layout />);
  await until(() => isDone(loads));
  await wait(200);
};

scene(
  'a spinner that mounts the page again',
  'error effect-loop Page',
  openLayout(false, (loads) => loads > 30),
);
quiet(
  'a page that stays while it loads',
  openLayout(true, (loads) => loads > 0),
);

function Overview({ url, resets }) {
  const [range, setRange] = useState({ start: 1 });
  useEffect(() => {
    load(url);
  }, [url, range]);
  useEffect(() => {
    if (resets) setRange({ start: 1 });
  }, [url, resets]);
  return <button onClick={() => setRange({ start: 1 })} />;
}

scene('an equal state that repeats a request', { is: 'warning every-render Overview', says: '`range`' }, (page) =>
  page.render(<Overview url={page.url('overview')} resets />),
);
quiet('a click that loads again', async (page) => {
  await page.render(<Overview url={page.url('overview')} />);
  await page.click('button');
});

function Details({ url, lowersEarly }) {
  const [isLoading, setLoading] = useState(false);
  useEffect(() => {
    if (!url) {
      if (lowersEarly) setLoading(false);
      return;
    }
    let isCurrent = true;
    setLoading(true);
    load(url).then(() => {
      if (isCurrent) setLoading(false);
    });
    return () => {
      isCurrent = false;
    };
  }, [url, lowersEarly]);
  return String(isLoading);
}

const deselect = (lowersEarly) => async (page) => {
  await page.render(<Details url={page.url('details')} lowersEarly={lowersEarly} />);
  await page.render(<Details lowersEarly={lowersEarly} />);
  await page.answer('details');
};

scene('a spinner that stays', { is: 'warning stale-update Details', says: 'setLoading(false)' }, deselect(false));
quiet('a spinner that the early return ends', deselect(true));

function Editor({ onClose, clears }) {
  const [isSaved, setSaved] = useState(true);
  useEffect(() => {
    if (!isSaved) return;
    const id = setTimeout(() => onClose(), 500);
    if (clears) return () => clearTimeout(id);
  }, [isSaved]);
  return <input onChange={() => setSaved(false)} />;
}

const editAfterSaving = (clears) => async (page) => {
  function Dialog() {
    const [isOpen, setOpen] = useState(true);
    return isOpen && <Editor clears={clears} onClose={() => setOpen(false)} />;
  }
  await page.render(<Dialog />);
  await page.type('input', 'more');
  await wait(600);
};

scene('a timeout that closes a form in use', 'warning stale-update Editor', editAfterSaving(false), { strict: false });
quiet('a timeout that a new edit clears', editAfterSaving(true));

function Saved({ name, first, readsFirst }) {
  const [value, setValue] = useState(() => (readsFirst ? JSON.parse(localStorage.getItem(name)) : first));
  useEffect(() => {
    setValue(JSON.parse(localStorage.getItem(name)));
  }, [name]);
  useEffect(() => {
    localStorage.setItem(name, JSON.stringify(value));
  }, [name, value]);
  return null;
}

const reload = (stored, props) => (page) => {
  const name = page.url('key');
  localStorage.setItem(name, JSON.stringify(stored));
  onTestFinished(() => localStorage.removeItem(name));
  return page.render(<Saved name={name} {...props} />);
};
const hasReplays = Number.parseInt(version) >= 18;
// In happy-dom, the value in storage cannot be read without a call that a spy would count.
const replayed = { strict: true, when: hasReplays && !navigator.userAgent.includes('HappyDOM') };

scene('a mount that empties a stored list', 'warning lost-input Saved', reload(['ann'], { first: [] }), replayed);
scene('a mount that stores the default', 'warning lost-input Saved', reload('dark', { first: 'light' }), replayed);
quiet('a stored list that comes back', reload(['ann'], { first: [] }), { strict: false });
quiet('a stored list that starts the state', reload(['ann'], { readsFirst: true }));

const openLink = (search) => async (page) => {
  function Results({ filter }) {
    const [number, setNumber] = useState(Number(new URLSearchParams(location.search).get('page') ?? 1));
    useEffect(() => setNumber(1), [filter]);
    return number;
  }
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  history.replaceState(null, '', search);
  await page.render(<Results filter="all" />);
};

scene(
  'a mount that resets the page of a link',
  { is: 'warning lost-input Results', says: '"page"' },
  openLink('?page=3'),
);
quiet('a mount with no page in the link', openLink('?other=3'));

function Profile({ url }) {
  const [name, setName] = useState('');
  useEffect(() => {
    load(url).then(() => setName(''));
  }, [url]);
  return (
    <>
      <input value={name} onChange={(event) => setName(event.target.value)} />
      <textarea />
    </>
  );
}

scene('a late load that empties a field which the user has left', 'warning lost-input Profile', async (page) => {
  await page.render(<Profile url={page.url('profile')} />);
  await page.type('input', 'Ada');
  await page.type('textarea', 'more');
  await page.answer('profile');
});

function useAutosave(url, echoes) {
  const [draft, setDraft] = useState('');
  async function edit(text) {
    setDraft(text);
    await load(url(text));
    if (echoes) setDraft(text);
  }
  return [draft, edit];
}

function Note({ url, echoes }) {
  const [draft, edit] = useAutosave(url, echoes);
  const node = useRef();
  useEffect(() => {
    if (node.current.textContent !== draft) node.current.textContent = draft;
  }, [draft]);
  return <div id="note" ref={node} contentEditable onInput={() => edit(node.current.textContent)} />;
}

const writeNote = (echoes) => async (page) => {
  await page.render(<Note url={page.url} echoes={echoes} />);
  document.querySelector('#note').focus();
  for (const key of 'ab') {
    document.execCommand('insertText', false, key);
    await page.settle();
  }
  await page.answer('a');
};

scene(
  'an autosave that writes into an editor',
  ['warning stale-update Note', 'warning lost-input Note'],
  writeNote(true),
  { when: inBrowser },
);
quiet('an autosave that leaves the editor alone', writeNote(false), { when: inBrowser });

const leaveAfterTyping = (Subject) => async (page) => {
  await page.render(<Subject url={page.url('draft')} />);
  await page.type('input', 'first words');
  await page.unmount();
};

function Draft({ url }) {
  const [text, setText] = useState('');
  useEffect(() => {
    if (!text) return;
    const id = setTimeout(() => fetch(url, { method: 'PUT', body: text }), 5000);
    return () => clearTimeout(id);
  }, [url, text]);
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}

function Search({ url }) {
  const [text, setText] = useState('');
  useEffect(() => {
    const id = setTimeout(() => fetch(url, { method: 'POST', body: text }), 5000);
    return () => clearTimeout(id);
  }, [url, text]);
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}

scene('leaving before the first autosave', 'warning lost-input Draft', leaveAfterTyping(Draft));
quiet('leaving before a search', leaveAfterTyping(Search));

class Meter {
  on() {}
  off() {}
  dispose() {}
}
const MeterContext = createContext();

function FromProp({ meter }) {
  useEffect(() => {
    meter.on('level', () => {});
  }, [meter]);
  return <button onClick={() => meter.dispose()} />;
}

function FromContext() {
  const meter = useContext(MeterContext);
  useEffect(() => {
    meter.on('level', () => {});
  }, [meter]);
  return null;
}

function OwnMeter() {
  const [meter] = useState(() => new Meter());
  useEffect(() => {
    meter.on('level', () => {});
  }, [meter]);
  return null;
}

scene('one instance on an emitter from a prop', 'warning leak FromProp', (page) =>
  page.visit(<FromProp meter={new Meter()} />),
);
scene('one instance on an emitter from a context', 'warning leak FromContext', (page) =>
  page.visit(
    <MeterContext.Provider value={new Meter()}>
      <FromContext />
    </MeterContext.Provider>,
  ),
);
quiet("an emitter that is the component's own", (page) => page.visit(<OwnMeter />));

scene(
  'a scroll lock beside a change of theme',
  'error leak Lock',
  async (page) => {
    function Lock() {
      useEffect(() => {
        document.body.style.overflow = 'hidden';
      }, []);
      return null;
    }
    function Theme() {
      useEffect(() => {
        document.body.style.color = 'gray';
      }, []);
      return null;
    }
    onTestFinished(() => document.body.removeAttribute('style'));
    await page.render([<Lock key="lock" />, <Theme key="theme" />]);
    await page.render([<Theme key="theme" />]);
  },
  { strict: false },
);

quiet(
  'a handler that saves after its animation',
  async (page) => {
    function Done() {
      const [isBusy, setBusy] = useState(false);
      async function finish() {
        setBusy(true);
        await new Promise((resolve) => setTimeout(resolve, 150));
        fetch(page.url('save'), { method: 'PATCH' }).catch(noop);
        setTimeout(() => setBusy(false), 100);
      }
      return <button disabled={isBusy} onClick={finish} />;
    }
    await page.render(<Done />);
    await page.click('button');
    await page.unmount();
    await wait(400);
  },
  { when: hasReplays },
);
