/** Answers that apps say they suit, each in its features.json. The weights are our opinion. */
export const NEED_QUESTIONS = [
  {
    id: 'state',
    title: 'What is most of your state?',
    weight: 6,
    options: [
      { id: 'shared', label: 'Client state, shared widely' },
      { id: 'server', label: 'Data from a server' },
      { id: 'local', label: 'A little, near its use' },
      { id: 'workflow', label: 'Flows with strict steps' },
    ],
  },
  {
    id: 'style',
    title: 'How do you like to change it?',
    weight: 3,
    options: [
      { id: 'any', label: 'No preference' },
      { id: 'immutable', label: 'Immutable updates' },
      { id: 'mutable', label: 'Plain assignment' },
      { id: 'atoms', label: 'Small composed pieces' },
    ],
  },
  {
    id: 'team',
    title: 'Who will work on it?',
    weight: 2,
    options: [
      { id: 'small', label: 'A few, with little ceremony' },
      { id: 'large', label: 'Many, with firm conventions' },
    ],
  },
] as const

/** Answered from the measurements. */
export const PRIORITY_QUESTION = {
  id: 'priority',
  title: 'What matters most?',
  weight: 3,
  options: [
    { id: 'any', label: 'Nothing special' },
    { id: 'speed', label: 'Fast updates' },
    { id: 'size', label: 'Small download' },
    { id: 'heap', label: 'Low memory' },
    { id: 'lines', label: 'Least code' },
    { id: 'transitions', label: 'React transitions' },
  ],
} as const

export const QUESTIONS = [...NEED_QUESTIONS, PRIORITY_QUESTION]

export type Need = Exclude<(typeof NEED_QUESTIONS)[number]['options'][number]['id'], 'any'>
export type Priority = Exclude<(typeof PRIORITY_QUESTION)['options'][number]['id'], 'any'>

export const NEEDS = NEED_QUESTIONS.flatMap(({ options }) =>
  options.flatMap(({ id }): Need[] => (id === 'any' ? [] : [id])),
)

/** The option that the URL names, or else the question's first. */
export function answerTo<Question extends (typeof QUESTIONS)[number]>(
  { id: name, options }: Question,
  params: URLSearchParams,
): Question['options'][number] {
  return options.find(({ id }) => id === params.get(name)) ?? options[0]
}
