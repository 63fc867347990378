import ReactDOM from 'react-dom';

export const createRoot = (container) => ({
  render: (element) => ReactDOM.render(element, container),
  unmount: () => ReactDOM.unmountComponentAtNode(container),
});

export function hydrateRoot(container, element) {
  ReactDOM.hydrate(element, container);
  return createRoot(container);
}
