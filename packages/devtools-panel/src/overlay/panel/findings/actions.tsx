import { type Finding, toMarkdown } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { type Cause, statusOf } from '../../causes';
import { changeMutes } from '../../mutes';
import { usePanel } from '../context';
import { Icon, type IconName } from '../parts/icon';
import { useOpenInEditor } from '../parts/place';
import { copyText } from '../share/clipboard';

const STATUS_WORDS: Record<ReturnType<typeof statusOf>, string> = {
  open: 'open',
  changed: 'changed (the code was edited, and has not been tested again)',
  fixed: 'fixed',
  muted: 'muted',
};

export function Actions({ cause, finding }: { cause: Cause; finding: Finding }): JSX.Element {
  const { shell, save, notify } = usePanel();
  const open = useOpenInEditor();
  const { location } = finding;
  const muted = cause.section === 'muted';

  const copy = (): void => {
    void copyText(toMarkdown(finding, STATUS_WORDS[statusOf(cause)]), shell.layer).then((copied) =>
      notify({ text: copied ? 'Copied as Markdown.' : 'The browser did not allow copying.' }),
    );
  };

  const setMuted = (mute: boolean): void => {
    for (const { id } of cause.findings) shell.history.seen.add(id);
    const all = shell.history.entries().map((entry) => entry.finding);
    save(changeMutes(shell.saved(), all, cause.findings, mute));
  };

  const toggleMute = (): void => {
    setMuted(!muted);
    notify({
      text: `${muted ? 'Unmuted' : 'Muted'} ${finding.rule} in ${finding.component}.`,
      undo: () => setMuted(muted),
    });
  };

  return (
    <div class="actions">
      {location && <Action icon="open" label="Open in editor" onClick={() => open(location)} />}
      <Action icon="copy" label="Copy as Markdown" onClick={copy} />
      <Action icon="mute" label={muted ? 'Unmute' : 'Mute'} onClick={toggleMute} />
    </div>
  );
}

interface ActionProps {
  icon: IconName;
  label: string;
  onClick(): void;
}

function Action({ icon, label, onClick }: ActionProps): JSX.Element {
  return (
    <button class="button" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}
