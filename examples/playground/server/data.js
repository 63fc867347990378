export const CITIES =
  'Bangkok Barcelona Beirut Belgrade Bergen Berlin Bern Bogotá Boston Lagos Lima Lisbon London Lyon Madrid Manila Melbourne Milan Montreal Mumbai Paris Perth Porto Prague Santiago Seattle Seoul Stockholm Sydney'.split(
    ' ',
  );

export const PEOPLE = [
  { id: 'ines', name: 'Ines Duarte', role: 'Design lead', city: 'Lisbon' },
  { id: 'kofi', name: 'Kofi Mensah', role: 'Backend engineer', city: 'Accra' },
  { id: 'mei', name: 'Mei Tanaka', role: 'Product manager', city: 'Osaka' },
];

export const CHATTER = new Map(
  Object.entries({
    general: [
      ['Mei', 'Stand-up moves to 10:30 today.'],
      ['Kofi', 'The staging deploy is green.'],
      ['Ines', 'New icons are in the shared folder.'],
    ],
    design: [
      ['Ines', 'Is the empty state too quiet?'],
      ['Mei', 'I like it. Ship it.'],
    ],
    lunch: [
      ['Kofi', 'Ramen, anyone?'],
      ['Ines', 'Only if we leave now.'],
    ],
  }),
);
