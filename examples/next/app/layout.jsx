import Link from 'next/link';
import { EffectMonitor } from 'react-effect-monitor';

export const metadata = { title: 'react-effect-monitor in Next.js' };

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <EffectMonitor>
          <nav>
            <Link href="/">Home</Link> <Link href="/clock">Clock</Link> <Link href="/about">About</Link>
          </nav>
          {children}
        </EffectMonitor>
      </body>
    </html>
  );
}
