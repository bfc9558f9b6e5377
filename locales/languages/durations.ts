import af from './af/durations'
import am from './am/durations'
import ar from './ar/durations'
import as from './as/durations'
import az from './az/durations'
import be from './be/durations'
import bg from './bg/durations'
import bn from './bn/durations'
import bs from './bs/durations'
import ca from './ca/durations'
import cs from './cs/durations'
import cy from './cy/durations'
import da from './da/durations'
import de from './de/durations'
import type { DurationsFile } from './durations-file'
import el from './el/durations'
import en from './en/durations'
import eo from './eo/durations'
import es from './es/durations'
import et from './et/durations'
import eu from './eu/durations'
import fa from './fa/durations'
import fi from './fi/durations'
import fil from './fil/durations'
import fr from './fr/durations'
import ga from './ga/durations'
import gd from './gd/durations'
import gl from './gl/durations'
import gu from './gu/durations'
import ha from './ha/durations'
import he from './he/durations'
import hi from './hi/durations'
import hiLatn from './hi-Latn/durations'
import hr from './hr/durations'
import hu from './hu/durations'
import hy from './hy/durations'
import id from './id/durations'
import ig from './ig/durations'
import is from './is/durations'
import it from './it/durations'
import ja from './ja/durations'
import jv from './jv/durations'
import ka from './ka/durations'
import kk from './kk/durations'
import km from './km/durations'
import kn from './kn/durations'
import ko from './ko/durations'
import ku from './ku/durations'
import ky from './ky/durations'
import lo from './lo/durations'
import lt from './lt/durations'
import lv from './lv/durations'
import mk from './mk/durations'
import ml from './ml/durations'
import mn from './mn/durations'
import mr from './mr/durations'
import ms from './ms/durations'
import my from './my/durations'
import ne from './ne/durations'
import nl from './nl/durations'
import nn from './nn/durations'
import no from './no/durations'
import or from './or/durations'
import pa from './pa/durations'
import pcm from './pcm/durations'
import pl from './pl/durations'
import ps from './ps/durations'
import pt from './pt/durations'
import ro from './ro/durations'
import ru from './ru/durations'
import sd from './sd/durations'
import si from './si/durations'
import sk from './sk/durations'
import sl from './sl/durations'
import so from './so/durations'
import sq from './sq/durations'
import sr from './sr/durations'
import srLatn from './sr-Latn/durations'
import sv from './sv/durations'
import sw from './sw/durations'
import ta from './ta/durations'
import te from './te/durations'
import tg from './tg/durations'
import th from './th/durations'
import tk from './tk/durations'
import tr from './tr/durations'
import uk from './uk/durations'
import ur from './ur/durations'
import uz from './uz/durations'
import vi from './vi/durations'
import yo from './yo/durations'
import yue from './yue/durations'
import zh from './zh/durations'

/** Each language's file, by the name of its folder. */
export const DURATION_FILES: Record<string, DurationsFile | undefined> = {
  af,
  am,
  ar,
  as,
  az,
  be,
  bg,
  bn,
  bs,
  ca,
  cs,
  cy,
  da,
  de,
  el,
  en,
  eo,
  es,
  et,
  eu,
  fa,
  fi,
  fil,
  fr,
  ga,
  gd,
  gl,
  gu,
  ha,
  he,
  hi,
  'hi-Latn': hiLatn,
  hr,
  hu,
  hy,
  id,
  ig,
  is,
  it,
  ja,
  jv,
  ka,
  kk,
  km,
  kn,
  ko,
  ku,
  ky,
  lo,
  lt,
  lv,
  mk,
  ml,
  mn,
  mr,
  ms,
  my,
  ne,
  nl,
  nn,
  no,
  or,
  pa,
  pcm,
  pl,
  ps,
  pt,
  ro,
  ru,
  sd,
  si,
  sk,
  sl,
  so,
  sq,
  sr,
  'sr-Latn': srLatn,
  sv,
  sw,
  ta,
  te,
  tg,
  th,
  tk,
  tr,
  uk,
  ur,
  uz,
  vi,
  yo,
  yue,
  zh,
}
