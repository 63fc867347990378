import type { JSX } from 'preact';
import { Icon } from './icon';

interface SearchProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function Search({ label, value, onChange }: SearchProps): JSX.Element {
  const clearOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !value) return;
    event.preventDefault();
    onChange('');
  };

  return (
    <div class="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={label}
        placeholder="Filter"
        spellcheck={false}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
        onKeyDown={clearOnEscape}
      />
    </div>
  );
}
