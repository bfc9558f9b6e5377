import type { Language } from '../language'

export default {
  // CLDR’s conjunction lacks a space.
  omitsConjunction: 'always',
  ownEra: { long: 'พุทธศักราช', short: 'พ.ศ.' },
  durations: {
    words: {
      units: {
        weeks: 'อาทิตย์',
        hours: 'ชม',
        seconds: 'วิ',
        '3 months': 'ไตรมาส',
        '10 years': 'ทศวรรษ',
        '100 years': 'ศตวรรษ',
      },
      alone: { hours: 'ชั่วโมง' },
      number: { 100: 'ร้อย', 1000: 'พัน' },
      multiplier: { 10000: 'หมื่น' },
      oneAfter: 'หนึ่ง, นึง, เดียว',
      fraction: { 0.5: 'ครึ่ง' },
      plus: { 0.5: 'ครึ่ง' },
      and: 'กับ',
    },
    examples: {
      ครึ่งชั่วโมง: '30min',
      ชั่วโมงครึ่ง: '90min',
      สองชั่วโมงครึ่ง: '150min',
      ยี่สิบเอ็ดวัน: '21d',
      วันนึง: '1d',
      สองวันหนึ่งชั่วโมง: '49h',
    },
    notDurations: ['สองสามวัน', 'หลายวัน'],
  },
  moments: {
    words: {
      past: ['{0}ที่แล้ว', '{0}ก่อน', '{0}ที่ผ่านมา', 'เมื่อ{0}', '{0}ก่อนหน้านี้'],
      future: ['อีก{0}', 'ใน{0}', '{0}ข้างหน้า', '{0}ต่อมา', '{0}จากนี้'],
      about: ['ประมาณ{0}', 'ราว{0}'],
      on: ['วัน{0}'],
      now: ['ตอนนี้', 'เดี๋ยวนี้', 'เมื่อกี้', 'เมื่อสักครู่'],
      days: { '-1': ['เมื่อวานนี้'], 2: ['มะรืน'] },
      weeks: { '-1': ['อาทิตย์ก่อน'] },
      at: ['เวลา', 'น.'],
    },
    examples: { 'เมื่อ 2 ชั่วโมงที่แล้ว': '2 hours ago', 'อีกประมาณ 5 นาที': 'in 5 minutes', ตอนนี้: 'now' },
  },
} satisfies Language
