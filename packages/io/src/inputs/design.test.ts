import { expect, test } from 'vitest';
import { readDesign } from '../read';

const read = (text, name = 'design.csv') => readDesign(new File([text], name));

test('a design is read as a spreadsheet saves it', async () => {
  const text =
    '\uFEFFOur study;;;;\r\nFile name;Subject ID;Drug;Age (years);\r\n001;NA;None;31,5;\r\n;;;;\r\n b ;s2;none;n/a;\r\n';
  expect(await read(text)).toEqual([
    { recording: '001', subject: 'NA', variables: { Drug: 'None', Age: 31.5 }, place: 'row 3 of design.csv' },
    { recording: 'b', subject: 's2', variables: { Drug: 'None', Age: null }, place: 'row 5 of design.csv' },
  ]);
});

test("BIDS's table of participants is a design of subjects", async () => {
  const rows = await read('participant_id\tgroup\nsub-01\thealthy control, matched\n', 'participants.tsv');
  expect(rows).toMatchObject([{ subject: 'sub-01', variables: { group: 'healthy control, matched' } }]);
});

test.each([
  ['name,group\na,x\n', 'no column named recording or subject'],
  ['recording,subject\na,1\nb,\n', 'no subject in row 3'],
  ['recording,age,Age\na,1,2\n', 'two columns named "Age"'],
  ['recording,age\na,31\nb,31,5\n', '3 cells in row 3'],
])('a faulty design is refused: %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
