import type { LoginSigns } from '../protocol';
import { isShown, namesOf } from './elements';

const FIELD =
  'input:is([type=password]:not([autocomplete=new-password]), [autocomplete~=username], [autocomplete=one-time-code])';
const HEADING = 'h1, h2, h3, legend, [role=heading]';
const BUTTON = 'button, [role=button], a[href], input[type=submit]';
const SAYS_LOGIN =
  /\b(log|sign)[ -]?(in|on)\b|\bsso\b|magic link|continue with|authenticat|unauthori[sz]ed|anmeld|einloggen|se connecter|connexion|iniciar sesi|accedi|inloggen|zaloguj|войти|登录|登入|ログイン|로그인/i;
// A longer text is an article's headline or a card.
const MAX_NAME_LENGTH = 50;

export function loginSignsIn(elements: Element[]): LoginSigns {
  const shown = (selector: string): Element[] => elements.filter((one) => one.matches(selector) && isShown(one));
  const saysLogin = (element: Element): boolean =>
    [...namesOf(element), element.getAttribute('value') ?? ''].some(
      (name) => name.length <= MAX_NAME_LENGTH && SAYS_LOGIN.test(name),
    );
  return {
    hasField: shown(FIELD).length > 0,
    hasHeading: shown(HEADING).some(saysLogin),
    hasButton: shown(BUTTON).some(saysLogin),
  };
}
