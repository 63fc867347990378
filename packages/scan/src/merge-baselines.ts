import { parseArgs } from 'node:util';
import { mergeShards } from '@react-effect-monitor/core/judging';
import { CannotCheck, messageOf } from './errors';

const USE = 'Use: react-effect-monitor merge-baselines SHARD.json... [--baseline FILE]';

function parse(args: string[]): { shards: string[]; baseline: string | undefined } {
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { baseline: { type: 'string' } },
      allowPositionals: true,
    });
    return { shards: positionals, baseline: values.baseline };
  } catch (error) {
    throw new CannotCheck(`${messageOf(error).split('. ')[0]}. ${USE}`);
  }
}

/** Resolves to what to print. */
export async function mergeBaselines(args: string[]): Promise<string> {
  const { shards, baseline } = parse(args);
  if (shards.length === 0)
    throw new CannotCheck(`merge-baselines needs the baseline that each shard has recorded. ${USE}`);
  const { path, count } = await mergeShards(shards, { baseline });
  return `Merged ${shards.length} into ${path}, which now has ${count} ${count === 1 ? 'entry' : 'entries'}.\n`;
}
