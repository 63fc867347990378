import { CITIES, PEOPLE } from './data.js';

const RATE_LIMIT = 80;
const MAX_STREAMS = 3;

/** Each route takes the query's values and the response. */
export function createRoutes() {
  const callsByVisit = new Map();
  const streams = [];

  return new Map(
    Object.entries({
      // A short query matches more and takes longer, which is how real searches come back out of order.
      '/cities': ({ q = '' }, response) => {
        const found = CITIES.filter((city) => city.toLowerCase().startsWith(q.toLowerCase()));
        send(response, { query: q, found }, { afterMs: q ? Math.max(60, 1500 / q.length ** 2) : 0 });
      },
      '/people': ({ id }, response) => send(response, PEOPLE.find((person) => person.id === id) ?? null),
      '/members': ({ id }, response) =>
        send(response, PEOPLE.find((person) => person.id === id) ?? null, { afterMs: id === 'kofi' ? 2000 : 0 }),
      '/report': (_, response) => send(response, { revenue: 48210, orders: 1284, refunds: 17 }, { afterMs: 2000 }),
      '/track': (_, response) => send(response, { ok: true }),
      '/orders': (_, response) => send(response, { ok: true }),
      '/inbox': (_, response) => send(response, { unread: 3 }),

      // The limit is what makes the loop safe to try.
      '/account': ({ visit }, response) => {
        const calls = (callsByVisit.get(visit) ?? 0) + 1;
        callsByVisit.set(visit, calls);
        if (calls > RATE_LIMIT) return send(response, { error: 'Too many requests' }, { status: 429 });
        send(response, { name: 'Ines Duarte', plan: 'Team', calls });
      },

      '/prices': (_, response) => {
        response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
        const push = () => {
          const price = 182 + 3 * Math.sin(Date.now() / 4000) + Math.random();
          response.write(`data: ${price.toFixed(2)}\n\n`);
        };
        const timer = setInterval(push, 700);
        response.on('close', () => clearInterval(timer));
        push();

        // A browser allows six connections to a server, so leaked streams would soon stall the whole playground.
        streams.push(() => {
          clearInterval(timer);
          response.end('retry: 3600000\n\n');
        });
        if (streams.length > MAX_STREAMS) streams.shift()();
      },
    }),
  );
}

function send(response, body, { status = 200, afterMs = 0 } = {}) {
  const timer = setTimeout(() => {
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(body));
  }, afterMs);
  response.on('close', () => clearTimeout(timer));
}
