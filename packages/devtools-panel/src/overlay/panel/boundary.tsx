import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { reportFault } from '../guard';
import { Empty } from './parts/empty';

/** Keeps the rest of the panel working when one part fails to draw. */
export function Boundary({ quiet, children }: { quiet?: boolean; children: ComponentChildren }): JSX.Element | null {
  const [error, retry] = useErrorBoundary(reportFault);
  if (!error) return <>{children}</>;
  if (quiet) return null;
  return (
    <Empty
      icon="warning"
      title="This view could not be drawn"
      text="The console has the error. The app is not affected."
    >
      <button class="button" onClick={retry}>
        Try again
      </button>
    </Empty>
  );
}
