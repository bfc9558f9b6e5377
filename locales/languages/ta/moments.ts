import type { EverydayMoments } from '../moments'

/** Everyday Tamil for moments. Model-written. */
export const ta: EverydayMoments = {
  words: {
    past: ['{0} முன்பு', '{0} முன்', '{0} முன்னர்'],
    future: ['{0} கழித்து', '{0} பிறகு', '{0} பின்', '{0} பின்னர்', '{0} இல்'],
    about: ['சுமார் {0}', 'கிட்டத்தட்ட {0}'],
    now: ['இப்பொழுது', 'சற்றுமுன்'],
    oclock: ['மணிக்கு'],
    morning: ['காலை', 'முற்பகல்'],
    afternoon: ['மதியம்', 'மாலை', 'பிற்பகல்'],
    evening: ['இரவு'],
  },
  examples: [
    ['சுமார் 2 மணிநேரம் முன்பு', '2 hours ago'],
    ['3 நாட்கள் கழித்து', 'in 3 days'],
  ],
}
