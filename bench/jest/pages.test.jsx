import { fireEvent } from '@testing-library/react';
import useSWRInfinite from 'swr/infinite';
import { later, renderPage, shows, testKeys } from './support';

const numberOf = ([, page]) => later(page);

function Feed({
  id,
  fetcher = numberOf,
  last = Infinity,
  options,
  onClick = ({ size, setSize }) => setSize(size + 1),
}) {
  const feed = useSWRInfinite((page) => (page <= last ? [id, page] : null), fetcher, options);
  return <button onClick={() => onClick(feed)}>pages: {feed.data?.join(' ')}</button>;
}

testKeys('loads one page after another', async (key) => {
  renderPage(<Feed id={key()} />);
  for (const pages of ['0', '0 1', '0 1 2']) fireEvent.click(await shows(`pages: ${pages}`));
  await shows('pages: 0 1 2 3');
});

testKeys('loads pages side by side', async (key) => {
  renderPage(<Feed id={key()} options={{ initialSize: 4, parallel: true }} />);
  await shows('pages: 0 1 2 3');
});

testKeys('stops at the last page', async (key) => {
  renderPage(<Feed id={key()} last={1} options={{ initialSize: 4 }} />);
  await shows('pages: 0 1');
});

testKeys('starts again with a new key', async (key) => {
  const { rerender } = renderPage(<Feed id={key('first')} />);
  fireEvent.click(await shows('pages: 0'));
  await shows('pages: 0 1');
  rerender(<Feed id={key('second')} />);
  await shows('pages: 0');
});

testKeys('asks for all pages again after a mutation', async (key) => {
  let count = 0;
  renderPage(
    <Feed id={key()} fetcher={() => later(++count)} options={{ initialSize: 2 }} onClick={(feed) => feed.mutate()} />,
  );
  fireEvent.click(await shows('pages: 1 2'));
  await shows('pages: 3 4');
});
