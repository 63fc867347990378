import { expect, test } from 'vitest';
import { flagFor } from '../../packages/scan/src/containment/allow.ts';
import { ruleOn } from '../../packages/scan/src/containment/policy.ts';

const APP = new URL('http://localhost:5173/');
const JSON_TYPE = 'application/json';
const BOTH = 'query Me { me } mutation Seen { seen }';

function rule(method, address, { body, contentType = JSON_TYPE, allow = [], allowWrites = false } = {}) {
  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  const request = { method, url: new URL(address, APP), loads: 'data', contentType, body: text };
  return ruleOn(request, { url: APP, allow, allowWrites }, false);
}

test.each([
  ['pass', { query: '{ me }' }],
  ['pass', { query: 'query Me($a: In = { b: "} mutation {" }) { mutation(a: $a) }', variables: {} }],
  ['pass', { query: '# mutation { a }\nfragment F on T { a(b: """ mutation """) } query mutation { ...F }' }],
  ['pass', { query: 'subscription { ticks }' }],
  ['pass', { query: BOTH, operationName: 'Me' }],
  ['pass', [{ query: '{ a }' }, { query: '{ b }', operationName: null }]],
  ['write', { query: 'mutation { seen }' }],
  ['write', { query: '# query\n,fragment F on T { a }mutation{...F}' }],
  ['write', { query: BOTH, operationName: 'Seen' }],
  ['write', { query: BOTH, operationName: 'Other' }],
  ['write', { query: BOTH }],
  ['write', [{ query: '{ a }' }, { query: 'mutation { b }' }]],
  ['unknown', [{ query: '{ a }' }, { id: 'abc' }]],
  ['unknown', { operationName: 'Me', extensions: { persistedQuery: { sha256Hash: 'abc' } } }],
  ['unknown', { query: '{ me }', title: 'A query to store' }],
  ['unknown', { query: 'DELETE FROM users' }],
  ['unknown', { query: 'fragment F on T { a }' }],
  ['unknown', []],
  ['unknown', 'null'],
  ['unknown', '{'],
  ['unknown', undefined],
])('a POST is ruled "%s" with the body %j', (ruling, body) => {
  expect(rule('POST', '/api', { body })).toBe(ruling);
});

test.each([
  ['pass', 'POST', '/api', '{ me }', 'application/graphql; charset=utf-8'],
  ['write', 'POST', '/api', 'mutation { a }', 'application/graphql'],
  ['pass', 'POST', '/api', 'query=%7Bme%7D', 'application/x-www-form-urlencoded'],
  ['write', 'POST', '/api', 'query=mutation%7Ba%7D&query=%7Bme%7D', 'application/x-www-form-urlencoded'],
  ['write', 'POST', '/api?query=mutation{a}', '{"query":"{ me }"}', JSON_TYPE],
  ['write', 'PUT', '/api', '{"query":"{ me }"}', JSON_TYPE],
  ['write', 'GET', '/api?query=mutation{a}', undefined, ''],
  ['pass', 'GET', '/api?query={me}', undefined, ''],
  ['pass', 'GET', '/search?query=mutation', undefined, ''],
  ['unknown', 'POST', '/api?next=/__nextjs', undefined, ''],
])('"%s" is the ruling on %s %s with %s', (ruling, method, address, body, contentType) => {
  expect(rule(method, address, { body, contentType })).toBe(ruling);
});

test.each([
  ['/api/rpc', '/api/rpc?batch=1', true],
  ['/api/rpc', 'http://localhost:4000/api/rpc/', true],
  ['/api/rpc', '/api/rpc/users', false],
  ['/api/rpc', '/v2/api/rpc', false],
  ['/api/rpc', 'https://api.example.com/api/rpc', false],
  ['/', '/orders', false],
  ['/api/*.list', '/api/trpc/users.list', true],
  ['/api/*.list', '/api/trpc/users.add?a=.list', false],
  ['/api?op=get*', '/api?op=getUser', true],
  ['/api?op=get*', '/api?op=setUser', false],
  ['https://api.example.com/*', 'https://api.example.com/a/b', true],
  ['https://api.example.com', 'https://api.example.com.test/', false],
  ['https://*.example.com/*', 'https://eu.api.example.com/a/b', true],
  ['https://*.example.com/*', 'https://other.test/a.example.com/x', false],
  ['https://*.example.com/rpc?op=*', 'https://other.test/?a.example.com/rpc?op=1', false],
  ['*.example.com/*', 'https://api.example.com/a', true],
  ['*.example.com/*', 'https://other.test/a.example.com/x', false],
  ['*://api.example.com/*', 'https://api.example.com/a', true],
  ['*://api.example.com/*', 'https://other.test/https://api.example.com/a', false],
  ['https://*/rpc', 'https://other.test/admin/rpc', false],
  ['https://api.example.com*', 'https://api.example.com:8443/a', true],
  ['https://api.example.com*', 'https://api.example.com.test/a', false],
  ['http://localhost:*', 'http://localhost:4000/a/b', true],
  ['http://localhost:*/rpc', 'http://localhost:pass@other.test/rpc', false],
  ['*', 'https://other.test/a', true],
  ['**/rpc', 'https://api.example.com/rpc', true],
])('--allow %s lets %s through: %s', (pattern, address, passes) => {
  expect(rule('POST', address, { allow: ['/other', pattern] })).toBe(passes ? 'pass' : 'unknown');
});

test.each([
  ['/orders/1', '--allow /orders/1'],
  ['/trpc/a.list,b.list', '--allow "/trpc/a.list,b.list"'],
  ['/$(id)', '--allow "/*(id)"'],
  ['/invite/***', '--allow "/invite/***"'],
])('the flag for %s is %s, and lets it through', (address, flag) => {
  expect(flagFor(address)).toBe(flag);
  expect(rule('POST', address, { allow: [flag.replace(/^--allow |"/g, '')] })).toBe('pass');
});

test.each([
  ['pass', '/locales/en/logout.json'],
  ['pass', '/locales/en/delete-account.json?v=3'],
  ['pass', '/docs/remove-background.md'],
  ['pass', '/items?removeDuplicates=true'],
  ['pass', '/posts?select=*&delete_flag=eq.false'],
  ['write', '/logout'],
  ['write', '/logout.php'],
  ['write', '/posts/7/delete.json'],
  ['write', '/posts/destroy.json?id=7'],
  ['write', '/posts?delete=1'],
  ['write', '/posts?deleteId=1'],
  ['write', '/posts?remove_user=ada'],
  ['write', '/posts?deleteAll=true'],
  ['write', '/session?logOut=true'],
])('"%s" is the ruling on GET %s', (ruling, address) => {
  expect(rule('GET', address)).toBe(ruling);
});
