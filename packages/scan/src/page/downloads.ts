import { driver } from '@react-effect-monitor/core/outside';
import { DOWNLOAD, type Download } from '../protocol';

/** The app's service worker may refuse the monitor's requests for source maps, or count them as the app's. */
export function downloadPastServiceWorkers(): void {
  const fromPage = driver?.fetch;
  if (!driver || !fromPage) return;
  driver.fetch = async (url, options) => {
    const fromCommand = navigator.serviceWorker?.controller && Reflect.get(globalThis, DOWNLOAD);
    const download: Download | undefined = fromCommand ? await fromCommand(String(url)) : undefined;
    return download ? new Response(download.text, { headers: download.headers }) : fromPage(url, options);
  };
}
