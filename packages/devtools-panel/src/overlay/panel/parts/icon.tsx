import type { JSX } from 'preact';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 1 0 0-12.5';
const WINDOW = 'M3.5 2.5h9a1.5 1.5 0 0 1 1.5 1.5v8a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 12V4a1.5 1.5 0 0 1 1.5-1.5';

const PATHS = {
  error: `${RING}M6 6l4 4m0-4l-4 4`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3m0 2v.01',
  info: `${RING}M8 7.5V11m0-6v.01`,
  check: `${RING}M5.25 8.25l2 2 3.5-4`,
  left: `${WINDOW}M6.25 2.5v11`,
  bottom: `${WINDOW}M2 9.5h12`,
  right: `${WINDOW}M9.75 2.5v11`,
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 1 0 0-5M8 1.5V3m0 10v1.5M1.5 8H3m10 0h1.5M3.4 3.4l1 1m7.2 7.2l1 1m0-9.2l-1 1m-7.2 7.2l-1 1',
  dark: 'M13.5 9.5A5.75 5.75 0 1 1 6.5 2.5a5.25 5.25 0 0 0 7 7z',
  close: 'M4 4l8 8m0-8l-8 8',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 1 0 0-9m3.3 7.8l3.2 3.2',
  clear: `${RING}M3.6 12.4l8.8-8.8`,
  export: 'M8 2.5v8M5 7.5l3 3 3-3M2.5 11v2.5h11V11',
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  mute: 'M2 6v4h2.5L8 13V3L4.5 6zM11 6.25l3.5 3.5m0-3.5L11 9.75',
  open: 'M9.5 2.5h4v4m0-4L7.5 8.5M6.5 3.5h-4v10h10v-4',
  book: 'M8 4.5C7 3 4.5 2.75 2 3v9.5c2.5-.25 5 0 6 1.25c1-1.25 3.5-1.5 6-1.25V3c-2.5-.25-5 0-6 1.5v9',
  next: 'M6 4l4 4-4 4',
  back: 'M10 4L6 8l4 4',
  pulse: 'M1.5 8h3L6.25 3l3.5 10 1.75-5h3',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  hint?: string;
  pressed?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, hint, pressed, onClick }: IconButtonProps): JSX.Element {
  const title = hint ? `${label} (${hint})` : label;
  return (
    <button class="icon-button" aria-label={label} title={title} aria-pressed={pressed} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
