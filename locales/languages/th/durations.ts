import type { DurationsFile } from '../durations-file'

export default {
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
} satisfies DurationsFile
