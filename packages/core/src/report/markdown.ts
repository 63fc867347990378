import type { Finding } from '../types';
import { componentPath, fullPlace, plural, printable } from './text';

/** A finding for an issue or a chat. Nothing from the app can become markup, a link or a mention. */
export function toMarkdown(finding: Finding, status?: string): string {
  const { evidence, location } = finding;
  const facts = [
    status && `- Status: ${status}`,
    `- Component: ${code(componentPath(finding).join(' > ') || finding.component)}`,
    location && `- Location: ${code(fullPlace(location))}`,
    finding.library && `- Library: ${code(finding.library)}`,
    `- Seen: ${plural(finding.count, 'time')}`,
    `- Docs: ${code(evidence.docs)}`,
  ];
  const stack = evidence.stack.map((frame) => `at ${frame.name ?? '(anonymous)'} (${fullPlace(frame)})`);

  const blocks = [
    `### ${finding.severity}: ${code(finding.rule)} in ${code(finding.component)}`,
    prose(finding.message),
    `**Fix:** ${prose(finding.fix)}`,
    facts.filter(Boolean).join('\n'),
    finding.steps.length > 0 &&
      ['**Steps:**\n', ...finding.steps.map((step, index) => `${index + 1}. ${prose(step)}`)].join('\n'),
    fence(frameLines(finding)),
    fence(finding.patch?.split(/\r?\n/).slice(0, -1) ?? [], 'diff'),
    fence(stack),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function frameLines({ evidence: { codeFrame }, location }: Finding): string[] {
  if (!codeFrame) return [];
  const width = `${codeFrame.firstLine + codeFrame.lines.length - 1}`.length;
  return codeFrame.lines.map((line, index) => {
    const number = codeFrame.firstLine + index;
    return `${number === location?.line ? '>' : ' '} ${`${number}`.padStart(width)} | ${line}`;
  });
}

// Renderers link URLs, addresses and mentions even when escaped, so those are set as code.
const AS_CODE = /(`[^`]+`|(?:\w+:\/\/|www\.|@)[^\s"`]*[^\s"`.,)])/;

export function prose(text: string): string {
  const parts = oneLine(text).split(AS_CODE);
  return parts
    .map((part, index) => {
      // Two spans that touch would merge their backticks.
      if (index % 2 === 0) return part ? escape(part) : index > 0 && index < parts.length - 1 ? ' ' : '';
      return code(part.replace(/^`|`$/g, ''));
    })
    .join('');
}

function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~&$]|^[-+]|(?<=^\d+)[.)]/g, '\\$&');
}

export function code(text: string): string {
  const content = oneLine(text);
  const ticks = '`'.repeat(longestTicks(content) + 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}

function fence(lines: string[], language = ''): string {
  const content = lines.map(printable).join('\n');
  const ticks = '`'.repeat(Math.max(3, longestTicks(content) + 1));
  return content && `${ticks}${language}\n${content}\n${ticks}`;
}

function longestTicks(text: string): number {
  return Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
}

function oneLine(text: string): string {
  return printable(text.replace(/\s*[\r\n]\s*/g, ' '));
}
