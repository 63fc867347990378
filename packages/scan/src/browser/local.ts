import { lookup } from 'node:dns/promises';
import { BlockList } from 'node:net';
import { networkInterfaces } from 'node:os';

// Loopback, "any address", private networks, link-local ones, and the range that VPNs use.
const RANGES = [
  ...['127.0.0.0/8', '0.0.0.0/8', '10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '169.254.0.0/16', '100.64.0.0/10'],
  ...['::/127', 'fc00::/7', 'fe80::/10'],
];

const familyOf = (address: string): 'ipv4' | 'ipv6' => (address.includes(':') ? 'ipv6' : 'ipv4');

/** Whether the host is this machine or on its private network, where dev servers sign their own certificates. */
export async function isLocal({ hostname }: URL): Promise<boolean> {
  // Browsers resolve these by themselves.
  if (/(^|\.)localhost$/.test(hostname)) return true;
  const local = new BlockList();
  for (const [network = '', bits] of RANGES.map((range) => range.split('/')))
    local.addSubnet(network, Number(bits), familyOf(network));
  const own = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  // The browser will say so if the name is unknown.
  const found = await lookup(hostname.replace(/^\[|]$/g, ''), { all: true }).catch(() => []);
  return found.some(
    ({ address }) => local.check(address, familyOf(address)) || own.some((one) => one.address === address),
  );
}
