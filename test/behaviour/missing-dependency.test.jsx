import { Router, useParams, useSearchParams } from 'a-library';
import { Component, createContext, useCallback, useContext, useEffect, useState } from 'react';
import { inBrowser, noop, scene, until, wait } from '../support/page.js';

const withHints = { hints: ['missing-dependency'] };
const load = (url, init) => fetch(url, init).then((response) => response.text());

/** Shows `ada`, and then asks for `bob`. */
const switching = (element) => async (page) => {
  await page.answer('ada');
  await page.answer('bob');
  await page.render(element('ada'));
  await until(() => page.text().includes('ada'));
  await page.render(element('bob'));
  await wait(100);
};
const byProp = (Subject) => (page) => switching((id) => <Subject id={id} url={page.url} />)(page);
const showsOld = (name, Subject, says, play = byProp(Subject), when = true) =>
  scene(name, { is: `warning missing-dependency ${Subject.name}`, says }, play, { ...withHints, when });
const onlyHinted = (name, Subject, play = byProp(Subject)) =>
  scene(name, `info missing-dependency ${Subject.name}`, play, withHints);
const silent = (name, Subject, play = byProp(Subject)) => scene(`quiet: ${name}`, [], play, withHints);

showsOld(
  'a prop that went into the request',
  function Profile({ id, url }) {
    const [name, setName] = useState('');
    useEffect(() => void load(url(id)).then(setName), []);
    return name;
  },
  ['`id` was "ada"', 'is now "bob"', 'add `id` to the dependency array'],
);

showsOld(
  'a value that is computed from the prop, in a function of the component, beside a correct effect',
  function Orders({ id, url }) {
    const [[name, setName], [, setOther], [, setLoading]] = [useState(''), useState(''), useState(true)];
    const address = url(String(id));
    async function refresh() {
      setName(await load(address));
      setLoading(false);
    }
    useEffect(() => void refresh(), []);
    useEffect(() => {
      let ignore = false;
      load(url(id)).then((text) => ignore || setOther(text));
      return () => void (ignore = true);
    }, [id, url]);
    return <button onClick={refresh}>{name}</button>;
  },
  '`id` was "ada"',
);

function Tab({ id, url }) {
  const [name, setName] = useState('');
  useEffect(() => void (url ? load(url(id)).then(setName) : noop(id)), []);
  return name;
}
scene(
  'a row that loads, after one of the same list that has only earned a hint',
  'warning missing-dependency Tab',
  (page) => switching((id) => [<Tab key="idle" id={id} />, <Tab key="loads" id={id} url={page.url} />])(page),
);

function useText(address) {
  const [text, setText] = useState('');
  useEffect(() => void load(address).then(setText), []);
  return text;
}
showsOld(
  'the argument of a custom hook',
  function Card({ id, url }) {
    return useText(url(id));
  },
  '"bob"',
);

showsOld(
  'a useCallback that lacks it',
  function Memoized({ id, url }) {
    const [name, setName] = useState('');
    const refresh = useCallback(() => load(url(id)).then(setName), []);
    useEffect(() => void refresh(), [refresh]);
    return name;
  },
  '`id`',
);

showsOld(
  'awaited work that is no request',
  function Local({ id }) {
    const [name, setName] = useState('');
    useEffect(() => void Promise.resolve(id).then(setName), []);
    return name;
  },
  '`id`',
);

showsOld(
  'a class that loads only in componentDidMount',
  class Details extends Component {
    state = { name: '' };
    componentDidMount() {
      this.refresh();
    }
    async refresh() {
      const { id, url } = this.props;
      this.setState({ name: await load(url(id)) });
    }
    render() {
      return this.state.name;
    }
  },
  ['componentDidUpdate', '"bob"'],
);

// In Node, the library has a React of its own.
const routed = (Subject) => (page) =>
  switching((id) => (
    <Router id={id} search={`?user=${id}`}>
      <Subject url={page.url} />
    </Router>
  ))(page);

function ByParam({ url }) {
  const { id } = useParams();
  const [name, setName] = useState('');
  useEffect(() => void load(url(id)).then(setName), []);
  return name;
}
showsOld("a router's parameter", ByParam, '`id` was "ada"', routed(ByParam), inBrowser);

function ByQuery({ url }) {
  const [params] = useSearchParams();
  const user = params.get('user');
  const [name, setName] = useState('');
  useEffect(() => void load(url(user)).then(setName), []);
  return name;
}
showsOld('a query parameter', ByQuery, ['was "ada"', 'add `user`'], routed(ByQuery), inBrowser);

const User = createContext();
function ByContext({ url }) {
  const { user } = useContext(User);
  const [name, setName] = useState('');
  useEffect(() => void load(url(user.id)).then(setName), []);
  return name;
}
showsOld("a context's field", ByContext, '`user.id`', (page) =>
  switching((id) => (
    <User.Provider value={{ user: { id } }}>
      <ByContext url={page.url} />
    </User.Provider>
  ))(page),
);

const pressing = (Subject) => async (page) => {
  await page.answer('ada');
  await page.answer('bob');
  await page.render(<Subject url={page.url} />);
  await until(() => page.text().includes('ada'));
  await page.click('button');
  await wait(100);
};

function Pager({ url }) {
  const [id, setId] = useState('ada');
  const [name, setName] = useState('');
  useEffect(() => void load(url(id)).then(setName), []);
  return <button onClick={() => setId('bob')}>{name}</button>;
}
showsOld('a state of its own', Pager, '`id`', pressing(Pager));

function SearchForm({ url }) {
  const [query, setQuery] = useState('ada');
  const [name, setName] = useState('');
  const search = () => load(url(query)).then(setName);
  useEffect(() => void search(), []);
  return (
    <form onSubmit={search}>
      <button type="button" onClick={() => setQuery('bob')} />
      {name}
    </form>
  );
}
onlyHinted('a form that loads once, and again when it is sent', SearchForm, pressing(SearchForm));

onlyHinted('an initial value', function Initial({ id, url }) {
  const [chosen] = useState(id);
  const [name, setName] = useState('');
  useEffect(() => void load(url(id)).then(setName), []);
  return `${chosen} ${name}`;
});

onlyHinted('a beacon', function Beacon({ id, url }) {
  useEffect(() => void fetch(url(id)), []);
  return id;
});

function Token({ id: token, url }) {
  const [name, setName] = useState('');
  useEffect(() => void load(url('me'), { referrer: `${location.origin}/${token}` }).then(setName), []);
  return `${token} ${name}`;
}
onlyHinted('a token that is not in the address or the body', Token, async (page) => {
  await page.answer('me');
  await byProp(Token)(page);
});

onlyHinted('another effect that loads the later values', function Twice({ id, url }) {
  const [name, setName] = useState('');
  const refresh = () => load(url(id)).then(setName);
  useEffect(() => void refresh(), []);
  useEffect(() => {
    const timer = id === 'ada' ? undefined : setTimeout(refresh, 5000);
    return () => clearTimeout(timer);
  }, [id]);
  return name;
});

silent('a listed dependency', function Listed({ id, url }) {
  const [name, setName] = useState('');
  const address = url(id);
  useEffect(() => {
    let ignore = false;
    load(address).then((text) => ignore || setName(text));
    return () => void (ignore = true);
  }, [address]);
  return name;
});

silent('a value that only the cleanup reads, and a state that the effect sets', function Once({ id }) {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    if (!isReady) setReady(true);
    return () => noop(id);
  }, []);
  return id;
});

silent(
  'a class that compares its props',
  class Updating extends Component {
    state = { name: '' };
    refresh = () => load(this.props.url(this.props.id)).then((name) => this.setState({ name }));
    componentDidMount() {
      this.refresh();
    }
    componentDidUpdate(before) {
      if (before.id !== this.props.id) this.refresh();
    }
    render() {
      return this.state.name;
    }
  },
);
