import { expect } from '@playwright/test';
import { test } from 'react-effect-monitor/playwright';

// The test says nothing of leaks: the fixture checks for them after it.
test('Escape closes the help', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByRole('dialog').press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});
