import { expect, test } from 'vitest';
import { mask, masked, showValue } from '../../packages/core/src/report/mask.ts';

test.each([
  ['wss://ann:p@ss@example.com/feed', 'wss://***@example.com/feed'],
  ['GET /a?access_token=abc&page=2 was late.', 'GET /a?access_token=***&page=2 was late.'],
  ['/a?apiKey=abc&X-Amz-Signature=def&authKey=g', '/a?apiKey=***&X-Amz-Signature=***&authKey=***'],
  ['/callback#id_token=abc&state=1', '/callback#id_token=***&state=1'],
  ['/a?t=eyJhbGciOiJIUzI1NiJ9.e30.abc', '/a?t=***'],
  ['/a?k=9f86d081884c7d659a2feaa0c55ad015', '/a?k=***'],
  ['/login?next=%2Fa%3Ftoken%3Dabc', '/login?next=***'],
  ['/login?next=/a?token=abc', '/login?next=***'],
  ['/a?token=Bearer abc.def&page=2', '/a?token=***&page=2'],
  ['/a?params={"token":"abc","page":2}', '/a?params={"token":"***","page":2}'],
  ['/a?params=%7B%22token%22%3A%22abc%22%7D&page=2', '/a?params=***&page=2'],
  ['/socket/eyJhbGciOiJIUzI1NiJ9.e30.abc/feed', '/socket/***/feed'],
  ['replaced { name: "Ann", password: "abc" }', 'replaced { name: "Ann", password: "***" }'],
  ['replaced "Bearer abcdefgh123"', 'replaced "Bearer ***"'],
  ["fetch('/a?key=abc');", "fetch('/a?key=***');"],
  ['wss://node.example/ws/v3/9f86d081884c7d659a2feaa0c55ad015', 'wss://node.example/ws/v3/***'],
  ['GET /feeds/xK3vQ9mZ2pL7wR5tY8nB4c.ics', 'GET /feeds/***.ics'],
  ['it is now "sk_live_4eC39HqLyjWDarjtT1zdp7dc4eC39Hq…"', 'it is now "***…"'],
  ['the key xK3v-Q9mZ2pL7w_R5tY8nB4c was late', 'the key *** was late'],
  ['It opened "/a?password=abc".', 'It opened "/a?password=***".'],
])('masks %s', (text, shown) => {
  expect(mask(text)).toBe(shown);
});

test.each([
  '/search?q=monkey&author=ann&keyword=design&page=2',
  'https://example.com/@ann/posts?discount=100%',
  '/node_modules/@scope/name/index.js:1:2',
  'const row = { key: "first", code: "US" };',
  'const gl = useWebGL2RenderingContextState();',
  '/_next/static/chunks/app_page_1a2b3c4d5e6f7a8b._.js',
  '/src/auth/Login2FactorScreenView.tsx',
  'GET /orders/3b241101-e2bb-4255-8caf-4136c566a962',
  '// ask ann@example.com',
  'const next = ready ? key : fallback;',
])('leaves %s alone', (text) => {
  expect(mask(text)).toBe(text);
});

test.each([
  ['/reset-password/9f86d081884c7d659a2f?lang=de', '/reset-password/***?lang=de'],
  ['/#/invite/3b241101-e2bb-4255-8caf-4136c566a962', '/#/invite/***'],
  ['/board#9f86d081884c7d659a2feaa0c55ad015', '/board#***'],
  ['/#/reset?token=abc', '/#/reset?token=***'],
  ['/orders/9f86d081884c7d659a2feaa0', '/orders/9f86d081884c7d659a2feaa0'],
  ['/authors/9f86d081884c7d659a2feaa0', '/authors/9f86d081884c7d659a2feaa0'],
])('the address %s is shown as %s, also when masked again', (address, shown) => {
  expect([mask(address), mask(shown)]).toEqual([shown, shown]);
});

test.each([
  ['accessToken', 'horse', '"***"'],
  ['user.password', 'horse', '"***"'],
  ['showPassword', true, 'true'],
  ['sortKey', 'name', '"name"'],
])('the value of %s is shown as that name allows', (name, value, shown) => {
  expect(showValue(name, value)).toBe(shown);
});

test('all text of a report is masked, but not what identifies a finding', () => {
  const id = 'stale-update-1a2b3c4d5e6f';
  const report = { failing: [id], findings: [{ id, steps: [`Open /${id}`] }] };
  expect(masked(report)).toEqual({ failing: [id], findings: [{ id, steps: ['Open /***'] }] });
});
