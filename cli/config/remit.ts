import { isEic } from '../../core/members/eic.js'
import { isReportableEic } from '../../proto/remit/codes.js'
import { asCode } from '../../proto/tables/characters.js'
import { scalar, section, text } from './values.js'

const areaEic = scalar(
  'an EIC like 21Y000000000025G, with the right check character',
  (written) => {
    const code = asCode(written)
    return isEic(code) && isReportableEic(code) ? code : undefined
  },
).default('')

export const remit = section({
  acerCode: text('an ACER code like B0000001X.ES', /^\w{9}\.[A-Z]{2}$/).default(''),
  mic: text('a MIC of four capitals or digits', /^[A-Z\d]{4}$/).default(''),
  areas: section({ PVB: areaEic, TVB: areaEic, AVB: areaEic }),
})
