import { atlas, Chart, Editor, Player, stops, Tags } from 'a-library';
import { Component, createRef, useEffect, useRef, useState } from 'react';
import { afterEach } from 'vitest';
import { inBrowser, noop, quiet, scene, wait } from '../support/page.js';

afterEach(() => stops.splice(0).forEach((stop) => stop()));

const visiting = (Subject, times) => (page) => page.visit(<Subject onReady={noop} />, times);
const kept = (name, Subject, at, says) =>
  scene(name, { is: `warning leak ${Subject.name}`, at, says }, visiting(Subject, 2));
const fine = (name, Subject) => quiet(name, visiting(Subject, 2));

function useBox() {
  const box = useRef();
  return [box, <div ref={box} />];
}

kept(
  'an instance of a class',
  function Sales() {
    const [box, element] = useBox();
    useEffect(() => {
      const chart = new Chart(box.current);
      chart.draw();
    }, []);
    return element;
  },
  'new Chart(',
  ['a-library', 'call `chart.dispose()`'],
);

kept(
  'one that a function makes, in a ref',
  function Places() {
    const [box, element] = useBox();
    const map = useRef();
    useEffect(() => void (map.current = atlas(box.current)), []);
    return element;
  },
  'atlas(',
  'map.current.remove()',
);

kept(
  'one with a prototype, in a class',
  class Notes extends Component {
    box = createRef();
    componentDidMount() {
      this.editor = new Editor(this.box.current);
    }
    render() {
      return <div ref={this.box} />;
    }
  },
  'new Editor(',
  '`this.editor.destroy()` in componentWillUnmount',
);

const makeChart = (node) => new Chart(node).draw();
kept(
  'one that a helper returns, in a state',
  function Helped() {
    const [box, element] = useBox();
    const [, setChart] = useState();
    useEffect(() => setChart(makeChart(box.current)), []);
    return element;
  },
  'makeChart(',
  'in a variable, `instance`, and call `instance.dispose()`',
);

scene(
  'one that is made after an await, and starts more by itself',
  { is: 'warning leak Live', at: 'new Player(', says: ['player.destroy()', 'set a flag'] },
  async (page) => {
    function Live() {
      const [box, element] = useBox();
      async function begin() {
        await wait(5);
        const player = new Player();
        player.attach(box.current);
      }
      useEffect(() => void begin(), []);
      return element;
    }
    await page.render(<Live />);
    await wait(30);
    page.container.firstChild.dispatchEvent(new Event('play'));
    await page.unmount();
  },
  { strict: false },
);

fine('one that is destroyed, though late', function Late() {
  const [box, element] = useBox();
  useEffect(() => {
    const chart = new Chart(box.current);
    return () =>
      void Promise.resolve()
        .then(() => wait(20))
        .then(() => chart.dispose());
  }, []);
  return element;
});

quiet(
  'one that is handed to the parent',
  visiting(function Handing({ onReady }) {
    const [box, element] = useBox();
    useEffect(() => onReady(new Chart(box.current)), [onReady]);
    return element;
  }),
  { strict: false },
);

quiet(
  'one that has no way to be destroyed',
  visiting(function Labels() {
    const [box, element] = useBox();
    useEffect(() => void new Tags(box.current), []);
    return element;
  }),
  { strict: false },
);

const hasWebGl = inBrowser && !!document.createElement('canvas').getContext('webgl');

const shading = (release) =>
  function Shader() {
    const canvas = useRef();
    useEffect(() => {
      const gl = canvas.current.getContext('webgl');
      contexts.push(gl);
      document.createElement('canvas').getContext('webgl');
      return () => release(gl);
    }, []);
    return <canvas ref={canvas} />;
  };
// As a library's table would, so that none is collected during the test.
const contexts = [];
const lose = (gl) => gl.getExtension('WEBGL_lose_context')?.loseContext();
afterEach(() => contexts.splice(0).forEach(lose));

scene(
  'WebGL contexts that pile up',
  { is: 'warning leak Shader', at: 'canvas.current.getContext(', says: 'loseContext()' },
  visiting(shading(noop), 2),
  { when: hasWebGl },
);
quiet('WebGL contexts that are given up', visiting(shading(lose), 2), { when: hasWebGl });
