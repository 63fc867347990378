import { expect, test } from 'vitest';
import { maskAddresses, maskCredentials } from '../../packages/core/src/report/mask.ts';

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
  ['It opened "/a?password=abc".', 'It opened "/a?password=***".'],
])('masks %s', (text, masked) => {
  expect(maskCredentials(text)).toBe(masked);
});

test.each([
  '/search?q=monkey&author=ann&keyword=design&page=2',
  'https://example.com/@ann/posts?discount=100%',
  '/node_modules/@scope/name/index.js:1:2',
  'const row = { key: "first", code: "US" };',
  '// ask ann@example.com',
  'const next = ready ? key : fallback;',
])('leaves %s alone', (text) => {
  expect(maskCredentials(text)).toBe(text);
});

test.each([
  ['/reset-password/9f86d081884c7d659a2f?lang=de', '/reset-password/***?lang=de'],
  ['/#/invite/3b241101-e2bb-4255-8caf-4136c566a962', '/#/invite/***'],
  ['/board#9f86d081884c7d659a2feaa0c55ad015', '/board#***'],
  ['/#/reset?token=abc', '/#/reset?token=***'],
  ['/orders/9f86d081884c7d659a2feaa0', '/orders/9f86d081884c7d659a2feaa0'],
  ['/authors/9f86d081884c7d659a2feaa0', '/authors/9f86d081884c7d659a2feaa0'],
])('the address %s is shown as %s, also when masked again', (address, masked) => {
  expect([maskAddresses(address), maskAddresses(masked)]).toEqual([masked, masked]);
});
