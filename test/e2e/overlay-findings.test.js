import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const components = (rows) => eventually(() => rows.locator('.component').allTextContents());

async function withAllKinds(options) {
  const ui = await visit('faults', options);
  await ui.cause(['request', 'library', 'observer', 'hook'], '1 error, 2 warnings, 1 hint');
  await ui.open();
  return ui;
}

async function copyMarkdown({ page, panel, button }) {
  await page.evaluate(() => navigator.clipboard.write([new ClipboardItem({ 'text/plain': 'Nothing copied' })]));
  await button('Copy as Markdown').click();
  await panel.getByRole('status').getByText('Copied').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function exportJson({ page, button }) {
  const [download] = await Promise.all([page.waitForEvent('download'), button('Export JSON').click()]);
  return readFileSync(await download.path(), 'utf8');
}

describe('the actions', () => {
  test('muting is remembered, and can be undone at once or later', async () => {
    const { page, rows, button, summary, cause, open } = await visit('faults');
    await cause(['hook', 'observer'], '1 error, 1 warning');
    await open();
    await button('Mute').click();
    await components(rows).toEqual(['Thumbnail']);
    await button('Undo').click();
    await eventually(summary).toBe('1 error, 1 warning');

    await rows.first().click();
    await button('Mute').click();
    await page.reload();
    await cause(['hook', 'observer'], '1 warning');
    await button('Muted 1 not counted').click();
    await rows.last().click();
    await button('Unmute').click();
    await eventually(summary).toBe('1 error, 1 warning');
  });

  test('clearing empties the list, and a fault that happens again comes back', async () => {
    const { panel, button, summary, cause } = await withAllKinds();
    await button('Clear findings').click();
    await panel.getByText('No findings').waitFor();
    expect(await summary()).toBe('No findings');
    await cause(['observer'], '1 warning');
  });

  test('the export is what the monitor reports, with each status', async () => {
    const ui = await withAllKinds();
    const findings = await ui.page.evaluate(() => JSON.parse(JSON.stringify(window.startMonitor().findings())));
    expect(JSON.parse(await exportJson(ui))).toEqual(findings.map((finding) => ({ ...finding, status: 'open' })));
    await ui.button('Mute').click();
    expect(JSON.parse(await exportJson(ui))[0].status).toBe('muted');
  });

  test('the filter knows severities and timers, and a finding that was read is not new after a reload', async () => {
    const { page, panel, rows, cause, open } = await visit('faults');
    await cause(['hook', 'observer'], '1 error, 1 warning');
    await open();
    for (const text of ['error', 'timer']) {
      await panel.getByRole('searchbox').fill(text);
      await components(rows).toEqual(['Sidebar +1']);
    }
    await rows.first().click();
    await page.reload();
    await components(rows).toEqual(['Sidebar +1', 'Thumbnail']);
    await components(rows.filter({ has: page.locator('.new') })).toEqual(['Thumbnail']);
  });

  test.each([
    ['with the clipboard API', undefined],
    ['without it', () => void (navigator.clipboard.writeText = undefined)],
  ])('the Markdown has the message, the fix, the place and the code, %s', async (_, before) => {
    const markdown = await copyMarkdown(await withAllKinds({ before }));
    expect(markdown).toMatch(
      /^### error: `leak` in `Sidebar`\n\n\\<Sidebar\\> .*interval.*\n\n\*\*Fix:\*\* .*clearInterval/,
    );
    expect(markdown).toContain('- Status: open');
    expect(markdown).toMatch(/- Location: `.*faults\.jsx:9:5`/);
    expect(markdown).toMatch(/> +9 \| +setInterval\(noop, 60_000\);/);
  });

  test("the app's names and values stay text, in the panel and in the Markdown", async () => {
    const ui = await visit('faults');
    await ui.cause(['markup'], '1 error');
    await ui.open();
    expect(await ui.detail.getByRole('heading').textContent()).toContain('<img src=x> **bold** [a](b) @all');
    expect(await ui.panel.locator('img, h2 b').count()).toBe(0);

    const markdown = await copyMarkdown(ui);
    expect(markdown).toContain('in `` <b>Odd`Name</b> ``');
    expect(markdown).toContain('\\<img src=x\\> \\*\\*bold\\*\\* \\[a\\](b) `@all`');
  });

  test('control characters are spelled out, in the panel and in the Markdown', async () => {
    const ui = await visit('mixed');
    await ui.cause(['controls'], '1 error');
    await ui.open();
    const markdown = (await copyMarkdown(ui)).replaceAll('\\\\', '\\').replaceAll('\\[', '[');
    for (const text of [markdown, await ui.panel.textContent()]) {
      expect(text).toContain('a\\u001b[2Jb\\u0007c?d?e\\u0000f');
      expect(text).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
    }
  });

  test("the component path has a library's component, but not its internals", async () => {
    const ui = await visit('mixed');
    await ui.cause(['framed'], '1 error');
    await ui.open();
    const path = ['Scene', 'Switchboard', 'Frame', 'Ticking'];
    expect(await ui.detail.locator('.path li').allTextContents()).toEqual(path);
    expect(await copyMarkdown(ui)).toContain(`- Component: \`${path.join(' > ')}\``);
  });

  test('credentials in a URL are masked in what is shown, copied and exported', async () => {
    const before = () => void (window.feedAddress = 'ann:hunter2@HOST/feed?token=s3cret&room=7');
    const ui = await visit('faults', { before });
    await ui.cause(['socket'], '1 error');
    await ui.open();

    const texts = [await ui.panel.textContent(), await copyMarkdown(ui), await exportJson(ui)];
    await ui.panel.getByRole('tab', { name: 'Live' }).click();
    texts.push(await ui.panel.locator('.resource').textContent());
    for (const text of texts) {
      expect(text.replaceAll('\\', '')).toContain('/feed?token=***&room=7');
      expect(text).not.toMatch(/hunter2|s3cret/);
    }
  });
});

describe('opening the editor', () => {
  // Hides the signs of Vite from the overlay, and gives it these scripts instead.
  const servedWith = (...scripts) => `
    Object.defineProperty(document, 'scripts', { value: ${JSON.stringify(scripts)}.map((src) => ({ src: origin + src })) });
    performance.getEntriesByType = () => [];`;

  async function openThumbnail(options) {
    const ui = await visit('faults', options);
    await ui.cause(['observer'], '1 warning');
    await ui.open();
    const { location } = await ui.page.evaluate(() => window.startMonitor().findings()[0]);
    const requests = [];
    await ui.page.context().route(/editor/, (route, request) => {
      requests.push(new URL(request.url()));
      return route.fulfill({ body: '' });
    });
    await ui.button('Open in editor').click();
    return { ...ui, location, requests };
  }

  test('follows editorUrl, leaving the app where it is', async () => {
    const props = { overlay: { editorUrl: '/editor/{file}?at={line}-{column}' } };
    const { page, requests, location } = await openThumbnail({ props });
    await eventually(() => requests.map((url) => url.pathname + url.search)).toEqual([
      `/editor/faults.jsx?at=${location.line}-${location.column}`,
    ]);
    expect(page.url()).toContain('scene=faults');
  });

  test("asks Next's endpoint on a page that Next serves", async () => {
    const { requests, location } = await openThumbnail({ before: servedWith('/shop/_next/static/chunks/main.js') });
    await eventually(() => requests.map((url) => url.pathname)).toEqual(['/shop/__nextjs_launch-editor']);
    expect(Object.fromEntries(requests[0].searchParams)).toMatchObject({
      file: 'faults.jsx',
      line1: `${location.line}`,
    });
  });

  test('copies the path where nothing can open it', async () => {
    const { page, panel, requests, location } = await openThumbnail({ before: servedWith('/bundle.js') });
    await panel.getByText('its path was copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `faults.jsx:${location.line}:${location.column}`,
    );
    expect(requests).toEqual([]);
  });
});
