import type { EverydayMoments } from '../moments'

/** Everyday Hebrew for moments. Model-written. */
export const he: EverydayMoments = {
  words: {
    past: ['{0} קודם'],
    future: ['עוד {0}', 'תוך {0}', 'אחרי {0}', '{0} מעכשיו'],
    about: ['בערך {0}', '{0} בערך', 'כ{0}', 'כ-{0}'],
    on: ['ב{0}'],
    now: ['כרגע', 'כעת', 'ממש עכשיו', 'הרגע'],
    weeks: { '-1': ['שבוע שעבר'] },
    years: { '-1': ['שנה שעברה', 'אשתקד'], 1: ['שנה הבאה'] },
    nearby: { '-1': ['{0} שעבר', '{0} האחרון'], 1: ['{0} הבא'] },
    at: ['בשעה', 'ב', 'ב-', 'ב־'],
    morning: ['בבוקר'],
    afternoon: ['בצהריים', 'אחר הצהריים'],
    evening: ['בערב'],
  },
  examples: [
    ['עוד 5 דקות', 'in 5 minutes'],
    ['לפני כ-3 שעות', '3 hours ago'],
    ['בשבוע שעבר', 'last week'],
    ['מחר ב-15:00', 'tomorrow at 15:00'],
  ],
}
