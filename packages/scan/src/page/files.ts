// Answers a file dialog with a small file of a kind that it accepts.

import { logFault } from '@react-effect-monitor/core';
import { EVENT } from './events';

interface Sample {
  name: string;
  type: string;
  content(): BlobPart | Promise<BlobPart>;
}

const IMAGE_SIZE = 32;

function image(type: string): Promise<Blob> {
  const canvas = new OffscreenCanvas(IMAGE_SIZE, IMAGE_SIZE);
  canvas.getContext('2d')?.fillRect(0, 0, IMAGE_SIZE / 2, IMAGE_SIZE);
  return canvas.convertToBlob({ type });
}

const SAMPLES: Sample[] = [
  { name: 'sample.png', type: 'image/png', content: () => image('image/png') },
  { name: 'sample.jpg', type: 'image/jpeg', content: () => image('image/jpeg') },
  { name: 'sample.txt', type: 'text/plain', content: () => 'Sample text\n' },
  { name: 'sample.csv', type: 'text/csv', content: () => 'name,value\nSample,2\n' },
];

export const isFileField = (target: unknown): target is HTMLInputElement =>
  target instanceof HTMLInputElement && target.type === 'file';

function sampleFor({ accept }: HTMLInputElement): Sample | undefined {
  const kinds = accept.toLowerCase().match(/[^\s,]+/g) ?? ['*/*'];
  const isOfKind = ({ name, type }: Sample, kind: string): boolean =>
    kind.startsWith('.') ? name.endsWith(kind) : [type, type.replace(/\/.*/, '/*'), '*/*'].includes(kind);
  return SAMPLES.find((sample) => kinds.some((kind) => isOfKind(sample, kind)));
}

async function chooseFile(field: HTMLInputElement): Promise<void> {
  const sample = field.webkitdirectory ? undefined : sampleFor(field);
  if (!sample) return void field.dispatchEvent(new Event('cancel', { bubbles: true }));
  const chosen = new DataTransfer();
  chosen.items.add(new File([await sample.content()], sample.name, { type: sample.type }));
  field.files = chosen.files;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, EVENT));
}

function answer(event: Event): void {
  const [field] = event.composedPath();
  if (!isFileField(field)) return;
  event.preventDefault();
  chooseFile(field).catch(logFault);
}

let isAnswering = false;

export function answerFileDialogs(): void {
  if (isAnswering) return;
  isAnswering = true;
  // In the capture phase, since such a field often keeps its click from the drop zone around it.
  addEventListener('click', answer, true);
  const { click } = HTMLElement.prototype;
  // The click on a field that is not on the page does not reach the window.
  HTMLInputElement.prototype.click = function (): void {
    if (isFileField(this) && !this.isConnected) chooseFile(this).catch(logFault);
    else click.call(this);
  };
}
