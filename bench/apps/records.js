const WORDS = 'amber birch cedar delta ember fjord grove heath inlet juniper knoll larch meadow'.split(' ');
const words = (seed, count) =>
  Array.from({ length: count }, (_, index) => WORDS[(seed * 7 + index * 5) % WORDS.length]).join(' ');

export const STATUSES = ['draft', 'review', 'published'];

export const RECORDS = {
  authors: Array.from({ length: 12 }, (_, index) => ({ id: index + 1, name: `Author ${index + 1}` })),
  posts: Array.from({ length: 200 }, (_, index) => ({
    id: index + 1,
    title: `Post ${index + 1}: ${words(index, 3)}`,
    body: words(index, 30),
    authorId: (index % 12) + 1,
    status: STATUSES[index % STATUSES.length],
    views: (index * 137) % 1000,
    featured: index % 4 === 0,
    date: new Date(Date.UTC(2024, 0, index + 1)).toISOString().slice(0, 10),
  })),
};
