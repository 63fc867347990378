import { eventually } from './overlay-page.js';

export const stage = (page) => page.getByRole('region', { name: 'Demo' });
export const see = (text) => (ui) => stage(ui.page).getByText(text).first().waitFor();
export const click = (name) => (ui) => ui.clickInApp(name);
const times = (count, step) => Array(count).fill(step);
const type = (text) => (ui) => stage(ui.page).getByRole('textbox').pressSequentially(text);

/** Keeps the answer to one request back until the steps are done, so that the order does not depend on speed. */
const whileHeld =
  (url, ...steps) =>
  async (ui) => {
    const routes = [];
    await ui.page.route(url, (route) => routes.push(route));
    await steps[0](ui);
    await eventually(() => routes.length).toBe(1);
    for (const step of steps.slice(1)) await step(ui);
    const finished = ui.page.waitForEvent('requestfinished', (request) => request === routes[0].request());
    await routes[0].continue();
    await finished;
  };

// `at` is text of the line that the finding must point to; `beside` is what else is true of that code.
export const SCREENS = {
  clock: { finds: ['error', 'leak', 'Clock'], at: 'setInterval(', steps: [see('Local time'), click('Hide clock')] },
  shortcuts: { finds: ['error', 'leak', 'Shortcuts'], at: 'addEventListener(', steps: [click('Close editor')] },
  chat: {
    finds: ['error', 'leak', 'ChatRoom'],
    at: 'new WebSocket(',
    steps: [see('#general'), click('design'), see('#design')],
  },
  gallery: {
    finds: ['warning', 'leak', 'LazyImage'],
    at: /new IntersectionObserver|\.observe\(/,
    steps: [click('Close gallery')],
  },
  toast: { finds: ['error', 'leak', 'UndoToast'], at: 'setTimeout(', steps: [click('Delete draft'), click('Undo')] },
  equalizer: {
    finds: ['error', 'leak', 'Equalizer'],
    at: 'requestAnimationFrame(',
    steps: [
      ({ page }) =>
        page.evaluate(async () => {
          for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame);
        }),
      click('Stop'),
    ],
  },
  ticker: { finds: ['error', 'leak', 'Ticker'], at: 'new EventSource(', steps: [see('€'), click('Unfollow')] },
  alerts: {
    finds: ['error', 'leak', 'Alerts'],
    at: "bus.on('alert'",
    steps: [click('Send an alert'), see('1'), click('Hide alerts'), click('Send an alert')],
  },
  camera: {
    finds: ['error', 'leak', 'Preview'],
    at: 'getUserMedia(',
    steps: [click('Join call'), ({ page }) => page.getByLabel('Your camera').waitFor(), click('Leave call')],
  },
  team: {
    finds: ['error', 'stale-update', 'Member'],
    at: 'store.set(',
    steps: [see('Design lead'), whileHeld(/members\?id=kofi$/, click('Kofi'), click('Mei'), see('Mei Tanaka'))],
  },
  search: {
    finds: ['error', 'stale-update', 'CitySearch'],
    at: 'setResults(answer)',
    steps: [see('Bangkok'), whileHeld(/q=b$/, type('b'), type('e'), see('Results for “be”'))],
  },
  report: {
    finds: ['info', 'update-after-unmount', 'Report'],
    at: 'setReport(answer)',
    steps: [whileHeld('**/api/report', click('Open report'), click('Close report'))],
  },
  shop: { finds: ['warning', 'every-render', 'Shelf'], at: 'useEffect(', steps: times(4, click('Add')) },
  account: {
    finds: ['error', 'effect-loop', 'Account'],
    at: /useEffect\(|setAccount\(/,
    steps: [click('Open account'), see('Ines')],
  },
  article: { finds: ['error', 'render-side-effect', 'Article'], at: 'fetch(', steps: times(4, click('Clap')) },
  inbox: {
    finds: ['error', 'async-effect', 'Inbox'],
    at: 'useEffect(',
    steps: [click('Open inbox'), see('3 unread'), click('Close inbox')],
  },
  stopwatch: {
    finds: ['warning', 'stale-closure', 'Stopwatch'],
    at: /useEffect\(|setInterval\(/,
    steps: [click('Start'), see(/[1-9]/)],
  },
  customer: {
    finds: ['warning', 'missing-dependency', 'Customer'],
    at: 'useEffect(',
    steps: [see('Design lead'), click('Kofi')],
  },
  board: { finds: ['warning', 'leak', 'Board'], at: 'Sortable.create(', steps: [click('Close board')] },
  rename: {
    finds: ['warning', 'lost-input', 'Title'],
    at: 'useEffect(',
    steps: [type('Plan '), see('Saved as “Plan”')],
  },
  signup: { finds: ['info', 'derived-state', 'SignUp'], at: /useEffect\(|setHandle\(/, steps: [type('abcd')] },
  shipping: {
    finds: ['info', 'effect-chain', 'OrderTotal'],
    beside: ['info derived-state'],
    at: 'useEffect(',
    steps: [click('2'), see('€30')],
  },
  checkout: { finds: ['info', 'event-in-effect', 'Checkout'], at: 'useEffect(', steps: [click('Place order')] },
  dashboard: { finds: ['info', 'overloaded-effect', 'Dashboard'], at: 'useEffect(', steps: [click('Open dashboard')] },
};
