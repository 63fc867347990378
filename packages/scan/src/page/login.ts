import type { LoginSigns } from '../protocol';

/** The window of --login has no script of ours and gets this function as text, so it can use nothing from outside. */
export function loginSigns(elements = [...document.querySelectorAll(':not(form)')]): LoginSigns {
  const loginWords =
    /\b(log|sign)[ -]?(in|on)\b|\bsso\b|magic link|continue with|authenticat|unauthori[sz]ed|anmeld|einloggen|se connecter|connexion|iniciar sesi|accedi|inloggen|zaloguj|войти|登录|登入|ログイン|로그인/i;
  // A longer text is an article's headline or a card.
  const maxLength = 50;
  const shown = (selector: string): Element[] =>
    elements.filter((one) => one.matches(selector) && one.checkVisibility({ visibilityProperty: true }));
  const saysLogin = (element: Element): boolean =>
    [
      Reflect.get(element, 'innerText'),
      ...['aria-label', 'title', 'value'].map((key) => element.getAttribute(key)),
    ].some((name) => name?.trim().length <= maxLength && loginWords.test(name));
  const fields =
    '[type=password]:not([autocomplete=new-password]), [autocomplete~=username], [autocomplete=one-time-code]';
  return {
    hasField: shown(`input:is(${fields})`).length > 0,
    hasHeading: shown('h1, h2, h3, legend, [role=heading]').some(saysLogin),
    hasButton: shown('button, [role=button], a[href], input[type=submit]').some(saysLogin),
    isFormOnly:
      shown('input:not([type=search], [type=checkbox])').length > 0 && shown('nav, [role=navigation]').length === 0,
  };
}
