import type { Command } from 'commander';
import { KasiError } from '../../base/errors';
import { receiptJson } from '../../judge/receipt/receipt';
import { receiptMarkdown, receiptText } from '../../judge/receipt/wording';
import { thisProcess } from '../operations/caller';
import { receiptFor } from '../operations/receipt';
import { type CommonOptions, print } from './common';

export function define(command: Command): void {
  command
    .description('show what this session changed, and which checks ran on it')
    .option('--markdown', 'print Markdown, for a pull request')
    .action(async (options: CommonOptions & { markdown?: boolean }) => {
      if (options.json && options.markdown) throw new KasiError('choose one of --json and --markdown.');
      const receipt = await receiptFor(options.session, thisProcess());
      print(options, receiptJson(receipt), options.markdown ? receiptMarkdown(receipt) : receiptText(receipt));
    });
}
