/** Visits some broken screens of the playground in one page, which leaves a finding for each kind of picture. */
export async function tourPlayground(page) {
  const demo = page.getByRole('region', { name: 'Demo' });
  const click = (name) => demo.getByRole('button', { name }).first().click();
  const badgeSays = (summary) => page.locator(`effect-monitor-overlay .badge[title="${summary}"]`).waitFor();
  const goTo = async (name) => {
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name, level: 1 }).waitFor();
  };

  await goTo('Shortcuts');
  await click('Close editor');
  await badgeSays('1 error');

  await goTo('Request loop');
  await click('Open account');
  await badgeSays('2 errors');
  await demo.getByText('Requests answered: 80').waitFor();

  await goTo('Shop');
  for (let clicks = 0; clicks < 4; clicks++) await click('Add');
  await goTo('Checkout');
  await click('Place order');
  await badgeSays('2 errors, 1 warning');

  await goTo('Search box');
  await demo.getByText('Bangkok').waitFor();
  // The first answer waits for the last, however slow the machine is.
  const lastAnswer = demo.getByText('Results for “ber”').waitFor();
  await page.route(/q=b$/, (route) => lastAnswer.then(() => route.continue()));
  await demo.getByRole('textbox').press('b');
  await demo.getByRole('textbox').fill('ber');
  await badgeSays('3 errors, 1 warning');
}
