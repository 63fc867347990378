import type { Location } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { usePanel } from '../context';
import { fullPlace } from '../format';
import { copyText } from '../share/clipboard';
import { openInEditor } from '../share/editor';
import { Words } from './words';

export function useOpenInEditor(): (location: Location) => void {
  const { shell, notify } = usePanel();
  return async (location) => {
    const { editorUrl } = shell.options;
    if (await openInEditor(location, editorUrl)) {
      // A dev server answers before it has looked for an editor.
      if (!editorUrl) notify({ text: "Sent to the dev server. If no editor opens, the server's terminal says why." });
      return;
    }
    const copied = await copyText(fullPlace(location), shell.layer);
    notify({
      text: `No dev server opened the file${copied ? ', so its path was copied' : ''}. Set the editorUrl option.`,
    });
  };
}

/** A place in the source, which opens in the editor. */
export function Place({ location, text }: { location: Location; text: string }): JSX.Element {
  const open = useOpenInEditor();
  return (
    <button class="place" title={`Open ${fullPlace(location)}`} onClick={() => open(location)}>
      <Words text={text} />
    </button>
  );
}
