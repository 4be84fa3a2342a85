// Built from frontend/src by `npm run build`.
var l0=Object.defineProperty;var v0=Object.getOwnPropertyDescriptor;var p=(L,H,C)=>()=>{if(C)throw C[0];try{return L&&(H=L(L=0)),H}catch(V){throw C=[V],V}};var i=(L,H,C,V)=>{for(var M=V>1?void 0:V?v0(H,C):H,r=L.length-1,e;r>=0;r--)(e=L[r])&&(M=(V?e(H,C,M):e(M))||M);return V&&M&&l0(H,C,M),M};var H2,A5=p(()=>{H2={"card.name":"Lumissil LED","card.description":"Live LEDs, effects, notifications and an effect designer.","card.needs_lights":'Pick at least one light under "entities".',"card.not_lights":'"{option}" must be a list of lights, such as [light.hall, light.desk].',"card.not_boolean":'"{option}" must be true or false.',"card.gone":"{name} is gone: it has a new entity ID, was deleted or disabled, or is hidden from you. Edit the card to pick a light.","card.not_ours":"{name} is not a Lumissil light.","card.not_loaded":"The chip of {name} is not loaded. The integration's page says why.","card.unavailable":"The chip does not answer. The light comes back as soon as it does.","card.waiting":"Waiting for Home Assistant\u2026","editor.entities":"Lights","editor.name":"Name","editor.rings":"Draw these as rings","editor.show_master_brightness":"Show the master brightness","editor.hide_effects":"Hide the effects","editor.yaml_only":'The form needs lists under "entities" and "rings", and true or false for the switches.',"light.power":"Power","light.brightness":"Brightness","light.color":"Color","light.hue":"Hue","light.temperature":"Color temperature","light.showing":"Showing \u201C{name}\u201D","light.showing_more":"Showing \u201C{name}\u201D and {count} more","light.master":"Master brightness",percent:"{number} %",seconds:"{number} s",kelvin:"{number} K",failed:"That did not work. Check the connection to Home Assistant.","error.too_many_watches":"This page shows too many lights. Move some cards to another view.","effects.title":"Effects","effects.solid":"Solid","effects.design":"Design","notifications.title":"Notifications","notifications.unnamed":"Unnamed","notifications.trial":"Trying an effect","notifications.urgent":"Urgent","notifications.showing":"Showing","notifications.dark":"Gives no light","notifications.waiting":"Waiting","notifications.turns":"Taking turns","notifications.pixel":"Pixel {numbers}","notifications.pixels":"Pixels {numbers}","notifications.left":"{time} left","notifications.lights":"{count} lights","notifications.all":"Show all {count}","notifications.fewer":"Show fewer","notifications.dismiss":"Dismiss","played_by.chip":"The chip plays this by itself.","played_by.host":"Home Assistant plays this.","played_by.chip_would":"The chip can play this by itself.","played_by.host_would":"Home Assistant will play this.","played_by.refused_would":"This will be refused, unless \u201CPlayed by\u201D is Automatic.","played_by.chip_detail":"It goes on even while Home Assistant is down.","reason.no_engine":"This chip has no effects of its own.","reason.engine_off":"The chip's own effects are turned off in its options.","reason.requested":"The effect asks for that.","reason.flicker":"The chip cannot flicker.","reason.pixels":"The chip cannot move light along pixels or show a bar.","reason.steady":"It is a steady light.","reason.output":"The chip's own effects do not reach this output.","reason.times":"The chip has no steps near these times.","reason.colors":"The chip cannot show this list of colors.","reason.crossfade":"The chip cannot make this crossfade.","reason.pulses":"The chip cannot group pulses like this.","reason.count":"The chip cannot count this many cycles.","reason.dimmed":"The chip cannot play it this dim.","reason.dark":"It gives no light.","reason.neighbor":"Another light on the chip is in the way.","reason.in_step":"It must stay in step with other lights.","reason.fading":"The light is fading.","reason.handover":"The chip takes over when the next cycle begins.","designer.title":"Design an effect","designer.close":"Close","designer.start_from":"Start from","designer.shape":"Shape","designer.drag":"Drag the dots, or type the times","designer.no_times":"A flame flickers by itself, so it has no times to set.","designer.cycle":"One cycle takes {time}","designer.snap":"Snap to the chip's steps","designer.more":"More","designer.name":"Name","designer.new_name":"My effect","designer.try":"Try it","designer.stop":"Stop","designer.copy":"Copy YAML","designer.copied":"Copied","designer.save":"Save","designer.update":"Update","designer.saved":"Saved {name}","designer.delete":"Delete","designer.delete_named":"Delete {name}","designer.delete_question":"Delete {name}? Automations that use it will fail.","designer.not_saved":"{name} has already been deleted or renamed.","designer.cancel":"Cancel","designer.deleted":"Deleted {name}","trial.hidden":"Nothing of it shows, because \u201C{name}\u201D is on top.","trial.partly_hidden":"\u201C{name}\u201D hides it on some pixels.","trial.master":"Nothing shows, because the master brightness is 0 %.","trial.turns":"It takes turns with another notification.","colors.own":"The light's own","colors.color":"Color {number}","colors.add":"Add a color","colors.add_this":"Add {color}","colors.remove":"Remove color {number}","color.red":"Red","color.orange":"Orange","color.yellow":"Yellow","color.green":"Green","color.cyan":"Cyan","color.blue":"Blue","color.pink":"Pink","color.white":"White","field.colors":"Colors","field.rise":"Rise","field.hold":"Hold","field.fall":"Fall","field.gap":"Gap","field.crossfade":"Crossfade","field.pause":"Pause","field.delay":"Delay","field.pulses":"Pulses","field.repeat":"Repeat","field.duration":"Duration","field.brightness_pct":"Brightness","field.level":"Bar","field.level_to":"Bar at the end","field.motion":"Motion","field.engine":"Played by","empty.endless":"Endless","empty.own":"As set","empty.none":"None","motion.none":"None","motion.forward":"Forward","motion.backward":"Backward","motion.bounce":"Bounce","engine.auto":"Automatic","engine.chip":"The chip","engine.host":"Home Assistant"}});function T2(L){p5=L.localize}function F1(){return document.documentElement.lang||"en"}function n1(L){return L in H2}function o(L,H={}){let C=s0[L],V=C?p5?.(C):void 0;if(V)return V;let[M=""]=F1().split("-");return(d5[F1()]?.[L]??d5[M]?.[L]??H2[L]).replace(/\{(\w+)\}/g,(e,t)=>String(H[t]))}function f1(L){let H=L.toLocaleString(F1(),{maximumFractionDigits:2});return o("seconds",{number:H})}function R2(L){return o("percent",{number:Math.round(L)})}var d5,o1,s0,p5,f=p(()=>{"use strict";A5();d5={en:H2},o1="ui.components.color-picker.colors",s0={"light.power":"ui.card.media_player.power","light.brightness":"ui.card.light.brightness","light.color":"ui.dialogs.more_info_control.light.color","light.hue":"ui.card.light.hue","light.temperature":"ui.card.light.color_temperature","editor.name":"ui.common.name","editor.entities":"panel.light","notifications.title":"ui.notification_drawer.title","notifications.dismiss":"ui.card.persistent_notification.dismiss","designer.close":"ui.common.close","designer.name":"ui.common.name","designer.stop":"ui.card.media_player.media_stop","designer.copied":"ui.common.copied","designer.save":"ui.common.save","designer.update":"ui.common.update","designer.delete":"ui.common.delete","designer.cancel":"ui.common.cancel","field.brightness_pct":"ui.card.light.brightness","field.duration":"ui.components.selectors.duration.duration","empty.none":"ui.common.none","motion.none":"ui.common.none","color.red":`${o1}.red`,"color.orange":`${o1}.orange`,"color.yellow":`${o1}.yellow`,"color.green":`${o1}.green`,"color.cyan":`${o1}.cyan`,"color.blue":`${o1}.blue`,"color.pink":`${o1}.pink`,"color.white":`${o1}.white`}});function N(L,H,C,V){return L.callWS({type:`${R}/${H}`,entity_id:C,...V})}async function W(L,H){let C=H,V=`error.${C.code}`;if(n1(V))return o(V);let M=C.message||o("failed"),{translation_domain:r,translation_key:e}=C;if(!r||!e)return M;let t=await L.loadBackendTranslation("exceptions",r),a=`component.${r}.exceptions.${e}.message`;return t(a,F2(C.translation_placeholders))||M}function F2(L={}){let H=V=>{let M=`field.${V}`;return n1(M)?o(M):V},C={...L};for(let V of["field","other"])C[V]&&(C[V]=C[V].replace(/\w+/g,H));return C}var R,C1=p(()=>{"use strict";f();R="lumissil"});function S(L,H,C){L.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function V2(L,H){S(L,"hass-notification",{message:H})}function H1(L,H){return(Object.hasOwn(L.states,H)?L.states[H]:void 0)?.attributes.friendly_name??H}function E2(L,H,C,V){L.callService(H,C,V).catch(()=>{})}var y=p(()=>{"use strict"});function L2(L,H,C){if(C.light===void 0)return o("card.waiting");let V=Object.hasOwn(L.states,H);if(C.light&&V)return;if(C.error)return C.error;let M=H1(L,H);return V?o(E1(L,H)?"card.not_loaded":"card.not_ours",{name:M}):o("card.gone",{name:M})}function E1(L,H){return H.startsWith("light.")&&L.entities[H]?.platform===R}var D1=p(()=>{"use strict";C1();y();f()});var M2,r2,D2,m5,$1,n5,x,l5,$2,_2=p(()=>{M2=globalThis,r2=M2.ShadowRoot&&(M2.ShadyCSS===void 0||M2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,D2=Symbol(),m5=new WeakMap,$1=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==D2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(r2&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=m5.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&m5.set(C,H))}return H}toString(){return this.cssText}},n5=L=>new $1(typeof L=="string"?L:L+"",void 0,D2),x=(L,...H)=>{let C=L.length===1?L[0]:H.reduce((V,M,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[r+1],L[0]);return new $1(C,L,D2)},l5=(L,H)=>{if(r2)L.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),M=M2.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,L.appendChild(V)}},$2=r2?L=>L:L=>L instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return n5(C)})(L):L});var Z0,u0,S0,c0,h0,f0,e2,v5,O0,g0,_1,N1,t2,x5,V1,W1=p(()=>{_2();_2();({is:Z0,defineProperty:u0,getOwnPropertyDescriptor:S0,getOwnPropertyNames:c0,getOwnPropertySymbols:h0,getPrototypeOf:f0}=Object),e2=globalThis,v5=e2.trustedTypes,O0=v5?v5.emptyScript:"",g0=e2.reactiveElementPolyfillSupport,_1=(L,H)=>L,N1={toAttribute(L,H){switch(H){case Boolean:L=L?O0:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,H){let C=L;switch(H){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},t2=(L,H)=>!Z0(L,H),x5={attribute:!0,type:String,converter:N1,reflect:!1,useDefault:!1,hasChanged:t2};Symbol.metadata??=Symbol("metadata"),e2.litPropertyMetadata??=new WeakMap;V1=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=x5){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(H,V,C);M!==void 0&&u0(this.prototype,H,M)}}static getPropertyDescriptor(H,C,V){let{get:M,set:r}=S0(this.prototype,H)??{get(){return this[C]},set(e){this[C]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(H,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??x5}static _$Ei(){if(this.hasOwnProperty(_1("elementProperties")))return;let H=f0(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(_1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(_1("properties"))){let C=this.properties,V=[...c0(C),...h0(C)];for(let M of V)this.createProperty(M,C[M])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let M of V)C.unshift($2(M))}else H!==void 0&&C.push($2(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return l5(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),M=this.constructor._$Eu(H,V);if(M!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:N1).toAttribute(C,V.type);this._$Em=H,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(H,C){let V=this.constructor,M=V._$Eh.get(H);if(M!==void 0&&this._$Em!==M){let r=V.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:N1;this._$Em=M;let t=e.fromAttribute(C,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(H,C,V,M=!1,r){if(H!==void 0){let e=this.constructor;if(M===!1&&(r=this[H]),V??=e.getPropertyOptions(H),!((V.hasChanged??t2)(r,C)||V.useDefault&&V.reflect&&r===this._$Ej?.get(H)&&!this.hasAttribute(e._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:M,wrapped:r},e){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,e??C??this[H]),r!==!0||e!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),M===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,r]of V){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};V1.elementStyles=[],V1.shadowRootOptions={mode:"open"},V1[_1("elementProperties")]=new Map,V1[_1("finalized")]=new Map,g0?.({ReactiveElement:V1}),(e2.reactiveElementVersions??=[]).push("2.1.2")});function b5(L,H){if(!G2(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return Z5!==void 0?Z5.createHTML(H):H}function s1(L,H,C=L,V){if(H===T)return H;let M=V!==void 0?C._$Co?.[V]:C._$Cl,r=G1(H)?void 0:H._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(L),M._$AT(L,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(H=s1(L,M._$AS(L,H.values),M,V)),H}var W2,s5,i2,Z5,I2,L1,U2,b0,x1,U1,G1,G2,O5,N2,I1,u5,S5,l1,c5,h5,g5,Q2,d,m2,I7,T,m,f5,v1,k5,Q1,o2,O1,Z1,a2,A2,d2,p2,y5,k0,w5,M1=p(()=>{W2=globalThis,s5=L=>L,i2=W2.trustedTypes,Z5=i2?i2.createPolicy("lit-html",{createHTML:L=>L}):void 0,I2="$lit$",L1=`lit$${Math.random().toFixed(9).slice(2)}$`,U2="?"+L1,b0=`<${U2}>`,x1=document,U1=()=>x1.createComment(""),G1=L=>L===null||typeof L!="object"&&typeof L!="function",G2=Array.isArray,O5=L=>G2(L)||typeof L?.[Symbol.iterator]=="function",N2=`[ 	
\f\r]`,I1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,u5=/-->/g,S5=/>/g,l1=RegExp(`>|${N2}(?:([^\\s"'>=/]+)(${N2}*=${N2}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),c5=/'/g,h5=/"/g,g5=/^(?:script|style|textarea|title)$/i,Q2=L=>(H,...C)=>({_$litType$:L,strings:H,values:C}),d=Q2(1),m2=Q2(2),I7=Q2(3),T=Symbol.for("lit-noChange"),m=Symbol.for("lit-nothing"),f5=new WeakMap,v1=x1.createTreeWalker(x1,129);k5=(L,H)=>{let C=L.length-1,V=[],M,r=H===2?"<svg>":H===3?"<math>":"",e=I1;for(let t=0;t<C;t++){let a=L[t],l,h,n=-1,s=0;for(;s<a.length&&(e.lastIndex=s,h=e.exec(a),h!==null);)s=e.lastIndex,e===I1?h[1]==="!--"?e=u5:h[1]!==void 0?e=S5:h[2]!==void 0?(g5.test(h[2])&&(M=RegExp("</"+h[2],"g")),e=l1):h[3]!==void 0&&(e=l1):e===l1?h[0]===">"?(e=M??I1,n=-1):h[1]===void 0?n=-2:(n=e.lastIndex-h[2].length,l=h[1],e=h[3]===void 0?l1:h[3]==='"'?h5:c5):e===h5||e===c5?e=l1:e===u5||e===S5?e=I1:(e=l1,M=void 0);let c=e===l1&&L[t+1].startsWith("/>")?" ":"";r+=e===I1?a+b0:n>=0?(V.push(l),a.slice(0,n)+I2+a.slice(n)+L1+c):a+L1+(n===-2?t:c)}return[b5(L,r+(L[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},Q1=class L{constructor({strings:H,_$litType$:C},V){let M;this.parts=[];let r=0,e=0,t=H.length-1,a=this.parts,[l,h]=k5(H,C);if(this.el=L.createElement(l,V),v1.currentNode=this.el.content,C===2||C===3){let n=this.el.content.firstChild;n.replaceWith(...n.childNodes)}for(;(M=v1.nextNode())!==null&&a.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let n of M.getAttributeNames())if(n.endsWith(I2)){let s=h[e++],c=M.getAttribute(n).split(L1),P=/([.?@])?(.*)/.exec(s);a.push({type:1,index:r,name:P[2],strings:c,ctor:P[1]==="."?a2:P[1]==="?"?A2:P[1]==="@"?d2:Z1}),M.removeAttribute(n)}else n.startsWith(L1)&&(a.push({type:6,index:r}),M.removeAttribute(n));if(g5.test(M.tagName)){let n=M.textContent.split(L1),s=n.length-1;if(s>0){M.textContent=i2?i2.emptyScript:"";for(let c=0;c<s;c++)M.append(n[c],U1()),v1.nextNode(),a.push({type:2,index:++r});M.append(n[s],U1())}}}else if(M.nodeType===8)if(M.data===U2)a.push({type:2,index:r});else{let n=-1;for(;(n=M.data.indexOf(L1,n+1))!==-1;)a.push({type:7,index:r}),n+=L1.length-1}r++}}static createElement(H,C){let V=x1.createElement("template");return V.innerHTML=H,V}};o2=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,M=(H?.creationScope??x1).importNode(C,!0);v1.currentNode=M;let r=v1.nextNode(),e=0,t=0,a=V[0];for(;a!==void 0;){if(e===a.index){let l;a.type===2?l=new O1(r,r.nextSibling,this,H):a.type===1?l=new a.ctor(r,a.name,a.strings,this,H):a.type===6&&(l=new p2(r,this,H)),this._$AV.push(l),a=V[++t]}e!==a?.index&&(r=v1.nextNode(),e++)}return v1.currentNode=x1,M}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},O1=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,M){this.type=2,this._$AH=m,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=s1(this,H,C),G1(H)?H===m||H==null||H===""?(this._$AH!==m&&this._$AR(),this._$AH=m):H!==this._$AH&&H!==T&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):O5(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==m&&G1(this._$AH)?this._$AA.nextSibling.data=H:this.T(x1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,M=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=Q1.createElement(b5(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let r=new o2(M,this),e=r.u(this.options);r.p(C),this.T(e),this._$AH=r}}_$AC(H){let C=f5.get(H.strings);return C===void 0&&f5.set(H.strings,C=new Q1(H)),C}k(H){G2(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let r of H)M===C.length?C.push(V=new L(this.O(U1()),this.O(U1()),this,this.options)):V=C[M],V._$AI(r),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=s5(H).nextSibling;s5(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},Z1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,M,r){this.type=1,this._$AH=m,this._$AN=void 0,this.element=H,this.name=C,this._$AM=M,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=m}_$AI(H,C=this,V,M){let r=this.strings,e=!1;if(r===void 0)H=s1(this,H,C,0),e=!G1(H)||H!==this._$AH&&H!==T,e&&(this._$AH=H);else{let t=H,a,l;for(H=r[0],a=0;a<r.length-1;a++)l=s1(this,t[V+a],C,a),l===T&&(l=this._$AH[a]),e||=!G1(l)||l!==this._$AH[a],l===m?H=m:H!==m&&(H+=(l??"")+r[a+1]),this._$AH[a]=l}e&&!M&&this.j(H)}j(H){H===m?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},a2=class extends Z1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===m?void 0:H}},A2=class extends Z1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==m)}},d2=class extends Z1{constructor(H,C,V,M,r){super(H,C,V,M,r),this.type=5}_$AI(H,C=this){if((H=s1(this,H,C,0)??m)===T)return;let V=this._$AH,M=H===m&&V!==m||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,r=H!==m&&(V===m||M);M&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},p2=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){s1(this,H)}},y5={M:I2,P:L1,A:U2,C:1,L:k5,R:o2,D:O5,V:s1,I:O1,H:Z1,N:A2,U:d2,B:a2,F:p2},k0=W2.litHtmlPolyfillSupport;k0?.(Q1,O1),(W2.litHtmlVersions??=[]).push("3.3.3");w5=(L,H,C)=>{let V=C?.renderBefore??H,M=V._$litPart$;if(M===void 0){let r=C?.renderBefore??null;V._$litPart$=M=new O1(H.insertBefore(U1(),r),r,void 0,C??{})}return M._$AI(L),M}});var z2,v,y0,P5=p(()=>{W1();W1();M1();M1();z2=globalThis,v=class extends V1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=w5(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return T}};v._$litElement$=!0,v.finalized=!0,z2.litElementHydrateSupport?.({LitElement:v});y0=z2.litElementPolyfillSupport;y0?.({LitElement:v});(z2.litElementVersions??=[]).push("4.2.2")});var B5=p(()=>{});var O=p(()=>{W1();M1();P5();B5()});var Z,T5=p(()=>{Z=L=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,H)}):customElements.define(L,H)}});function A(L){return(H,C)=>typeof C=="object"?P0(L,H,C):((V,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(M,r):void 0})(L,H,C)}var w0,P0,K2=p(()=>{W1();w0={attribute:!0,type:String,converter:N1,reflect:!1,hasChanged:t2},P0=(L=w0,H,C)=>{let{kind:V,metadata:M}=C,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),r.set(C.name,L),V==="accessor"){let{name:e}=C;return{set(t){let a=H.get.call(this);H.set.call(this,t),this.requestUpdate(e,a,L,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,L,t),t}}}if(V==="setter"){let{name:e}=C;return function(t){let a=this[e];H.call(this,t),this.requestUpdate(e,a,L,!0,t)}}throw Error("Unsupported decorator location: "+V)}});function b(L){return A({...L,state:!0,attribute:!1})}var R5=p(()=>{K2();});var F5=p(()=>{});var u1,g1=p(()=>{u1=(L,H,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof H!="object"&&Object.defineProperty(L,H,C),C)});function I(L,H){return(C,V,M)=>{let r=e=>e.renderRoot?.querySelector(L)??null;if(H){let{get:e,set:t}=typeof V=="object"?C:M??(()=>{let a=Symbol();return{get(){return this[a]},set(l){this[a]=l}}})();return u1(C,V,{get(){let a=e.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&t.call(this,a)),a}})}return u1(C,V,{get(){return r(this)}})}}var E5=p(()=>{g1();});var D5=p(()=>{g1();});var $5=p(()=>{g1();});var _5=p(()=>{g1();});var N5=p(()=>{g1();});var k=p(()=>{T5();K2();R5();F5();E5();D5();$5();_5();N5()});function n2(){return history.state?.lumissilDesigner}function W5(){return q2?void 0:n2()}var q2,l2,j2=p(()=>{"use strict";q2=0;l2=class{constructor(H,C){this.host=H;this.onBack=C;this.onPopState=()=>{n2()||this.onBack()};H.addController(this)}hostConnected(){q2++,!history.state?.dialog&&(n2()||history.pushState({lumissilDesigner:this.host.entityId},""),addEventListener("popstate",this.onPopState))}hostDisconnected(){q2--,removeEventListener("popstate",this.onPopState)}leaveEntry(){n2()&&(history.replaceState(null,""),history.back())}}});var v2,I5,U5,G5,Q5,z5,K5,b1,q5,j5,X5,Y5,J5,C3,H3,V3,U=p(()=>{v2="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",I5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",U5="M6.45,17.45L1,12L6.45,6.55L7.86,7.96L4.83,11H19.17L16.14,7.96L17.55,6.55L23,12L17.55,17.45L16.14,16.04L19.17,13H4.83L7.86,16.04L6.45,17.45Z",G5="M4,11V13H16L10.5,18.5L11.92,19.92L19.84,12L11.92,4.08L10.5,5.5L16,11H4Z",Q5="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",z5="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",K5="M6,4H18V5H21V7H18V9H21V11H18V13H21V15H18V17H21V19H18V20H6V19H3V17H6V15H3V13H6V11H3V9H6V7H3V5H6V4M11,15V18H12V15H11M13,15V18H14V15H13M15,15V18H16V15H15Z",b1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",q5="M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z",j5="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",X5="M21.8,13H20V21H13V17.67L15.79,14.88L16.5,15C17.66,15 18.6,14.06 18.6,12.9C18.6,11.74 17.66,10.8 16.5,10.8A2.1,2.1 0 0,0 14.4,12.9L14.5,13.61L13,15.13V9.65C13.66,9.29 14.1,8.6 14.1,7.8A2.1,2.1 0 0,0 12,5.7A2.1,2.1 0 0,0 9.9,7.8C9.9,8.6 10.34,9.29 11,9.65V15.13L9.5,13.61L9.6,12.9A2.1,2.1 0 0,0 7.5,10.8A2.1,2.1 0 0,0 5.4,12.9A2.1,2.1 0 0,0 7.5,15L8.21,14.88L11,17.67V21H4V13H2.25C1.83,13 1.42,13 1.42,12.79C1.43,12.57 1.85,12.15 2.28,11.72L11,3C11.33,2.67 11.67,2.33 12,2.33C12.33,2.33 12.67,2.67 13,3L17,7V6H19V9L21.78,11.78C22.18,12.18 22.59,12.59 22.6,12.8C22.6,13 22.2,13 21.8,13M7.5,12A0.9,0.9 0 0,1 8.4,12.9A0.9,0.9 0 0,1 7.5,13.8A0.9,0.9 0 0,1 6.6,12.9A0.9,0.9 0 0,1 7.5,12M16.5,12C17,12 17.4,12.4 17.4,12.9C17.4,13.4 17,13.8 16.5,13.8A0.9,0.9 0 0,1 15.6,12.9A0.9,0.9 0 0,1 16.5,12M12,6.9C12.5,6.9 12.9,7.3 12.9,7.8C12.9,8.3 12.5,8.7 12,8.7C11.5,8.7 11.1,8.3 11.1,7.8C11.1,7.3 11.5,6.9 12,6.9Z",Y5="M3,7V13A9,9 0 0,0 12,22A9,9 0 0,0 21,13V7H17V13A5,5 0 0,1 12,18A5,5 0 0,1 7,13V7M17,5H21V2H17M3,5H7V2H3",J5="M8,5.14V19.14L19,12.14L8,5.14Z",C3="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",H3="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",V3="M18,18H6V6H18V18Z"});function g(L){return d`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${L} /></svg>`}var G=p(()=>{"use strict";O()});function L3(L){return!!L&&Math.max(...L.slice(1))>=B0}function T0([,...L]){return`color-mix(in srgb, rgb(${L.map(C=>Math.round(255*C/Math.max(...L))).join(" ")}) 78%, var(--secondary-text-color))`}var B0,S1,X2=p(()=>{"use strict";O();k();B0=12;S1=class extends v{constructor(){super(...arguments);this.track=[];this.colored=!1}render(){let C=this.track.at(-1)?.[0]||1,V=Math.max(1,...this.track.flatMap(([,...e])=>e)),M=this.track.map(([e,...t])=>`${100*e/C},${100-100*Math.max(...t)/V}`).join(" "),r=this.colored?"url(#colors)":"currentColor";return d`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="colors" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored?this.renderStops(C):[]}
      </linearGradient>
      <polygon points="0,100 ${M} 100,100" fill=${r} />
      <polyline points=${M} stroke=${r} />
    </svg>`}renderStops(C){return this.track.flatMap((V,M)=>(L3(V)?[V]:[this.track[M-1],this.track[M+1]]).filter(L3).map(e=>m2`<stop offset=${V[0]/C} stop-color=${T0(e)} />`))}};S1.styles=x`
    :host {
      display: block;
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    polygon {
      opacity: 0.28;
    }
    polyline {
      fill: none;
      stroke-width: 1.5;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `,i([A({attribute:!1})],S1.prototype,"track",2),i([A({attribute:!1})],S1.prototype,"colored",2),S1=i([Z("lumissil-picture")],S1)});var u,x2,w=p(()=>{"use strict";O();u=x`
  :host {
    display: block;
    overflow-wrap: anywhere;
    --fill: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
    --fill-strong: color-mix(in srgb, var(--primary-text-color) 12%, transparent);
    --tint: color-mix(in srgb, var(--primary-color) 16%, transparent);
  }
  * {
    box-sizing: border-box;
  }
  button,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    border: 0;
    padding: 0;
    background: none;
    cursor: pointer;
  }
  :disabled {
    cursor: default;
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  .icon {
    flex: none;
    width: 20px;
    height: 20px;
    fill: currentColor;
  }
  .secondary {
    font-size: 12px;
    color: var(--secondary-text-color);
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .round {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: 50%;
  }
  .pill {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 40px;
    padding: 0 14px;
    border-radius: 20px;
    background: var(--tint);
    font-weight: 500;
    white-space: nowrap;
  }
  .pill .icon {
    color: var(--primary-color);
  }
  @media (hover: hover) {
    button:enabled:hover {
      box-shadow: inset 0 0 0 100px var(--fill);
    }
  }
`,x2=x`
  .stage {
    border-radius: 12px;
    background: radial-gradient(120% 140% at 50% 0, #1b202b, #0b0d12);
    color: #e6e9ef;
    --secondary-text-color: #a0a8b8;
  }
`});function z1(L,H,C,V){let M=L.states[H];return C===k1?o("effects.solid"):!M||V.some(r=>r.saved&&r.name===C)?C:L.formatEntityAttributeValue(M,"effect",C)}var k1,R0,Q,Y2=p(()=>{"use strict";U();O();k();y();f();G();X2();w();k1="off",R0={forward:G5,backward:I5,bounce:U5};Q=class extends v{constructor(){super(...arguments);this.entityId="";this.effects=[];this.disabled=!1}firstUpdated(){let C=this.renderRoot.querySelector("[aria-pressed=true]");requestAnimationFrame(()=>this.scrollLeft=(C?.offsetLeft??0)-this.clientWidth/2)}render(){return this.effects.map(C=>{let V=z1(this.hass,this.entityId,C.name,this.effects),M=R0[C.draft.motion];return d`<button
        aria-pressed=${C.name===this.current}
        title=${V}
        ?disabled=${this.disabled}
        @click=${()=>S(this,"pick",C)}
      >
        <div class="row">
          <lumissil-picture
            class="grow"
            .track=${C.picture}
            .colored=${!!C.draft.colors}
          ></lumissil-picture>
          ${M?g(M):m}
        </div>
        <div class="name">${V}</div>
      </button>`})}};Q.styles=[u,x`
      :host {
        display: grid;
        position: relative;
        grid-template-columns: repeat(auto-fill, minmax(92px, 1fr));
        gap: 6px;
      }
      :host([scrolls]) {
        grid-template-columns: none;
        grid-auto-flow: column;
        grid-auto-columns: 96px;
        overflow-x: auto;
        padding-bottom: 6px;
        scrollbar-width: thin;
      }
      button {
        display: grid;
        align-content: start;
        min-width: 0;
        padding: 9px 4px 5px;
        border-radius: 10px;
        background: var(--fill);
        font-size: 12px;
        outline-offset: -2px !important;
      }
      .row {
        gap: 2px;
        margin: 0 6px 4px;
        color: var(--secondary-text-color);
      }
      .name {
        display: -webkit-box;
        overflow: hidden;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 2;
      }
      .icon {
        width: 14px;
        height: 14px;
      }
      lumissil-picture {
        height: 20px;
      }
      [aria-pressed="true"] {
        background: var(--tint);
        font-weight: 500;
      }
      [aria-pressed="true"] .row {
        color: var(--primary-color);
      }
    `],i([A({attribute:!1})],Q.prototype,"hass",2),i([A({attribute:!1})],Q.prototype,"entityId",2),i([A({attribute:!1})],Q.prototype,"effects",2),i([A({attribute:!1})],Q.prototype,"current",2),i([A({attribute:!1})],Q.prototype,"disabled",2),Q=i([Z("lumissil-effect-tiles")],Q)});function z(L){if(!L.detail)return;let H=new AbortController,C=V=>{if(V.timeStamp-L.timeStamp>700){H.abort();return}let M="changedTouches"in V?V.changedTouches[0]:V;!M||Math.hypot(M.clientX-L.clientX,M.clientY-L.clientY)>30||(V.cancelable&&V.preventDefault(),V.stopPropagation())};for(let V of F0)addEventListener(V,C,{capture:!0,signal:H.signal})}var F0,K1=p(()=>{"use strict";F0=["pointerdown","mousedown","touchend","click"]});var K,M3=p(()=>{"use strict";U();O();k();C1();y();f();G();K1();w();K=class extends v{constructor(){super(...arguments);this.entityId="";this.name="";this.asking=!1}willUpdate(C){C.has("name")&&(this.asking=!1),C.has("asking")&&(this.error=void 0)}updated(C){C.get("asking")===void 0||C.has("name")||this.renderRoot.querySelector("button")?.focus()}render(){let{name:C}=this;return this.asking?d`<div class="row question">
      <p class="grow" role="alert">${this.error??o("designer.delete_question",{name:C})}</p>
      <button class="pill" @click=${this.toggleQuestion}>${o("designer.cancel")}</button>
      <button class="pill danger" @click=${this.deleteEffect}>${o("designer.delete")}</button>
    </div>`:d`<button class="row offer" @click=${this.toggleQuestion}>
        ${g(j5)}
        <span>${o("designer.delete_named",{name:C})}</span>
      </button>`}toggleQuestion(C){z(C),this.asking=!this.asking}async deleteEffect(C){z(C);try{let{hass:V,entityId:M,name:r}=this,{deleted:e}=await N(V,"delete",M,{name:r});e?S(this,"deleted"):this.error=o("designer.not_saved",{name:r})}catch(V){this.error=await W(this.hass,V)}}};K.styles=[u,x`
      .offer {
        gap: 4px;
        max-width: 100%;
        min-height: 36px;
        text-align: start;
        padding: 0 8px 0 4px;
        border-radius: 10px;
        color: var(--error-color);
      }
      .question {
        gap: 6px;
        padding: 6px 6px 6px 12px;
        border-radius: 10px;
        background: var(--fill);
        font-size: 13px;
      }
      .danger {
        background: var(--error-color);
        color: var(--text-primary-color);
      }
    `],i([A({attribute:!1})],K.prototype,"hass",2),i([A({attribute:!1})],K.prototype,"entityId",2),i([A({attribute:!1})],K.prototype,"name",2),i([b()],K.prototype,"asking",2),i([b()],K.prototype,"error",2),K=i([Z("lumissil-delete-button")],K)});var E0,c1,r3=p(()=>{"use strict";O();k();y();f();w();E0={motion:["motion.none","motion.forward","motion.backward","motion.bounce"],engine:["engine.auto","engine.chip","engine.host"]},c1=class extends v{constructor(){super(...arguments);this.field="motion";this.value=""}render(){return d`<h3 id="title">${o(`field.${this.field}`)}</h3>
      <div role="group" aria-labelledby="title">
        ${E0[this.field].map(C=>{let[,V]=C.split(".");return d`<button
            aria-pressed=${V===this.value}
            @click=${()=>S(this,"edit",{[this.field]:V})}
          >
            ${o(C)}
          </button>`})}
      </div>`}};c1.styles=[u,x`
      div {
        display: flex;
        margin-top: 8px;
        border-radius: 10px;
        background: var(--fill);
      }
      button {
        flex: auto;
        height: 40px;
        border-radius: 10px;
      }
      [aria-pressed="true"] {
        background: var(--tint);
        font-weight: 500;
      }
    `],i([A()],c1.prototype,"field",2),i([A({attribute:!1})],c1.prototype,"value",2),c1=i([Z("lumissil-choice")],c1)});function q(L){return`#${L.map(H=>H.toString(16).padStart(2,"0")).join("")}`}var s2,q1=p(()=>{"use strict";s2=[["color.red",[255,0,0]],["color.orange",[255,136,0]],["color.yellow",[255,220,0]],["color.green",[0,255,0]],["color.cyan",[0,255,255]],["color.blue",[0,0,255]],["color.pink",[255,0,170]],["color.white",[255,255,255]]]});function $0(L){if(L.startsWith("#"))return L;let[H=0,C=0,V=0,M=0]=L.split(",").map(Number),r=e=>Math.min(e+M,255);return q([r(H),r(C),r(V)])}var D0,y1,e3=p(()=>{"use strict";U();O();k();y();f();G();q1();w();D0=16;y1=class extends v{constructor(){super(...arguments);this.colors=[]}render(){let{colors:C}=this;return d`<div class="row">
        <h3 class="grow">${o("field.colors")}</h3>
        <div class="palette" role="group" aria-label=${o("colors.add")}>
          ${s2.map(([V,M])=>d`<button
                title=${o("colors.add_this",{color:o(V)})}
                ?disabled=${C.length>=D0}
                @click=${()=>this.setColors([...C,q(M)])}
              >
                <i style="background: ${q(M)}">${g(C3)}</i>
              </button>`)}
        </div>
      </div>
      <div class="row chosen">
        ${C.map((V,M)=>this.renderColor(V,M))}
        ${C.length?m:d`<span class="own">${o("colors.own")}</span>`}
      </div>`}renderColor(C,V){let M=V+1;return d`<div class="row chip">
      <input
        type="color"
        aria-label=${o("colors.color",{number:M})}
        .value=${$0(C)}
        @input=${r=>this.setColors(this.colors.with(V,r.target.value))}
      />
      <button
        class="round"
        aria-label=${o("colors.remove",{number:M})}
        @click=${()=>this.setColors(this.colors.toSpliced(V,1))}
      >
        ${g(b1)}
      </button>
    </div>`}setColors(C){S(this,"edit",{colors:C.length?C:void 0})}};y1.styles=[u,x`
      .palette {
        display: flex;
      }
      .palette button {
        display: grid;
        place-items: center;
        width: 32px;
        height: 36px;
        border-radius: 10px;
      }
      i {
        display: grid;
        place-items: center;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px #0003;
        color: #000a;
      }
      .icon {
        width: 16px;
        height: 16px;
      }
      .chosen {
        flex-wrap: wrap;
        gap: 6px;
        margin-top: 2px;
      }
      .chip,
      .own {
        gap: 0;
        height: 40px;
        border-radius: 20px;
        background: var(--fill);
      }
      .own {
        padding: 0 16px;
        line-height: 40px;
        color: var(--secondary-text-color);
      }
      .round {
        width: 32px;
        color: var(--secondary-text-color);
      }
      input {
        width: 32px;
        height: 32px;
        margin-inline-start: 4px;
        padding: 0;
        border: 0;
        border-radius: 50%;
        background: none;
        cursor: pointer;
      }
      input::-webkit-color-swatch-wrapper {
        padding: 0;
      }
      input::-webkit-color-swatch {
        border: 1px solid #0003;
        border-radius: 50%;
      }
      input::-moz-color-swatch {
        border: 1px solid #0003;
        border-radius: 50%;
      }
    `],i([A({attribute:!1})],y1.prototype,"colors",2),y1=i([Z("lumissil-colors")],y1)});var w1,J2=p(()=>{"use strict";w1=class{constructor(H){this.start=H;this.isDecided=H.pointerType==="mouse"}follows({clientX:H,clientY:C}){let V=Math.abs(H-this.start.clientX),M=Math.abs(C-this.start.clientY);return V>=8&&V>M&&(this.isDecided=!0),this.isDecided}countsAt(H){return this.follows(H)||Math.abs(H.clientY-this.start.clientY)<8}}});var C5,i3,t3,_0,a1,H5=p(()=>{"use strict";O();k();y();f();w();C5=3600,i3={unit:"seconds",min:0},t3={unit:"percent",min:0,empty:"empty.none"},_0={pulses:{min:1},repeat:{min:0,empty:"empty.endless"},duration:{...i3,empty:"empty.endless"},brightness_pct:{unit:"percent",min:1,empty:"empty.own"},level:t3,level_to:t3},a1=class extends v{constructor(){super(...arguments);this.field="rise"}get format(){return _0[this.field]??i3}updated(C){(C.has("field")||this.typedValue()!==this.value)&&this.showValue()}render(){let{unit:C,min:V,empty:M}=this.format;return d`<label>
      <div class="secondary">${o(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${V}
          step=${C==="seconds"?"any":1}
          placeholder=${M?o(M):V}
          @input=${()=>S(this,"edit",{[this.field]:this.typedValue()})}
          @blur=${this.showValue}
        />
        <span class="secondary" aria-hidden="true">${C&&o(C,{number:""})}</span>
      </div>
    </label>`}typedValue(){let{min:C,empty:V}=this.format,M=this.input.valueAsNumber;return Number.isNaN(M)?V?void 0:C:M}showValue(){let C=this.field==="repeat"&&!this.value;this.input.value=C?"":String(this.value??"")}};a1.styles=[u,x`
      :host {
        min-width: 0;
      }
      label {
        display: grid;
        align-content: space-between;
        height: 100%;
        padding: 5px 10px;
        border-radius: 10px;
        background: var(--fill);
        cursor: text;
      }
      label:focus-within {
        outline: 2px solid var(--primary-color);
      }
      .row {
        gap: 2px;
      }
      input {
        width: 100%;
        padding: 0;
        border: 0;
        background: none;
        font-size: 16px;
        outline: none !important;
      }
      input:placeholder-shown + span {
        display: none;
      }
      input:not(:hover, :focus)::-webkit-inner-spin-button {
        display: none;
      }
    `],i([A({attribute:!1})],a1.prototype,"field",2),i([A({attribute:!1})],a1.prototype,"value",2),i([I("input")],a1.prototype,"input",2),a1=i([Z("lumissil-number-box")],a1)});function V5(L){let H=10**Math.floor(Math.log10(L));return([1,2,5].find(C=>C*H>=L)??10)*H}var N0,W0,I0,U0,G0,h1,o3=p(()=>{"use strict";O();k();y();f();J2();w();H5();N0=[["rise",!0],["hold",!0],["fall",!1],["gap",!1]],W0=[["hold",!0],["crossfade",!0]],I0=1.3,U0=1,G0={ArrowRight:1,ArrowUp:1,ArrowLeft:-1,ArrowDown:-1,PageUp:10,PageDown:-10};h1=class extends v{get parts(){return this.draft.crossfade?W0:N0}get span(){let H=this.parts.reduce((C,[V])=>C+this.seconds(V),0);return this.drag?Math.max(this.drag.span,H):Math.max(H*I0,U0)}seconds(H){return this.draft[H]??0}render(){let{span:H}=this,C=0,V=this.parts.map(([t,a])=>(C+=this.seconds(t),{field:t,x:100*C/H,y:a?0:100})),M=`0,${this.draft.crossfade?0:100} ${V.map(({x:t,y:a})=>`${t},${a}`).join(" ")}`,r=V5(H/6),e=[...Array(Math.floor(H/r)+1).keys()].map(t=>t*r);return d`<div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${e.map(t=>m2`<path d="M${100*t/H},0v100" />`)}
        <path d="M0,100h100" />
        <polygon points="0,100 ${M} ${V.at(-1)?.x},100" />
        <polyline points=${M} />
      </svg>
      ${e.map(t=>d`<span class="secondary tick" style="left: ${100*t/H}%">${f1(t)}</span>`)}
      ${V.map(({field:t,x:a,y:l},h)=>{let n=V[h-1],s=n?.y===l?`max(${a}%, ${n.x}% + 26px)`:`${a}%`;return this.renderHandle(t,`left: ${s}; top: ${l}%`)})}
    </div>`}renderHandle(H,C){let V=o(`field.${H}`),M=this.seconds(H);return d`<div
      class="handle"
      role="slider"
      tabindex="0"
      style=${C}
      aria-label=${V}
      aria-valuemin="0"
      aria-valuemax=${C5}
      aria-valuenow=${M}
      aria-valuetext=${f1(M)}
      @pointerdown=${r=>this.startDrag(r,H)}
      @pointermove=${this.onDrag}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${r=>this.onKey(r,H)}
    >
      <b>${V} ${f1(M)}</b>
    </div>`}startDrag(H,C){H.currentTarget.setPointerCapture(H.pointerId),this.drag={field:C,pointer:new w1(H),seconds:this.seconds(C),span:this.span}}onDrag(H){let C=H.currentTarget.parentElement?.clientWidth;if(!this.drag?.pointer.follows(H)||!C)return;let{field:V,pointer:M,seconds:r,span:e}=this.drag,t=(H.clientX-M.start.clientX)/C;this.setTime(V,r+t*e,V5(e/300))}onKey(H,C){let V=G0[H.key];if(!V)return;H.preventDefault();let M=V5(this.span/100);this.setTime(C,this.seconds(C)+V*M,M)}setTime(H,C,V){let M=H==="crossfade"?V:0,r=Math.min(Math.max(Math.round(C/V)*V,M),C5);S(this,"edit",{[H]:Number(r.toFixed(3))})}};h1.styles=[u,x`
      :host {
        padding: 24px 26px 32px 22px;
        border-radius: 12px;
        background: var(--fill);
        direction: ltr;
        user-select: none;
      }
      .plot {
        position: relative;
        height: 104px;
      }
      svg {
        width: 100%;
        height: 100%;
        overflow: visible;
      }
      svg * {
        vector-effect: non-scaling-stroke;
      }
      path {
        stroke: var(--fill-strong);
      }
      polygon {
        fill: var(--tint);
      }
      polyline {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2.5;
        stroke-linejoin: round;
      }
      .tick {
        position: absolute;
        top: calc(100% + 10px);
        translate: -50%;
        font-size: 11px;
        white-space: nowrap;
      }
      .handle {
        position: absolute;
        width: 28px;
        height: 48px;
        translate: -50% -50%;
        cursor: ew-resize;
        touch-action: pan-y;
        outline: none;
      }
      .handle::before {
        content: "";
        position: absolute;
        inset: 15px 5px;
        border: 3px solid var(--primary-color);
        border-radius: 50%;
        background: var(--card-background-color);
      }
      .handle:is(:hover, :active, :focus-visible)::before {
        background: var(--primary-color);
        box-shadow: 0 0 0 6px var(--tint);
      }
      b {
        display: none;
        position: absolute;
        bottom: 42px;
        left: 50%;
        translate: -50%;
        padding: 1px 8px;
        border-radius: 6px;
        background: var(--primary-text-color);
        color: var(--card-background-color);
        font-size: 12px;
        font-weight: 500;
        white-space: nowrap;
        pointer-events: none;
      }
      .handle:is(:hover, :active, :focus-visible) b {
        display: block;
      }
    `],i([A({attribute:!1})],h1.prototype,"draft",2),i([b()],h1.prototype,"drag",2),h1=i([Z("lumissil-curve-editor")],h1)});var A1,a3=p(()=>{"use strict";O();k();f();w();r3();e3();o3();H5();A1=class extends v{constructor(){super(...arguments);this.hasColor=!1;this.hasPixels=!1}render(){let{draft:C}=this,V=C.rise!==void 0;return d`<div class="row">
        <h3 class="grow">${o("designer.shape")}</h3>
        <span class="secondary">${V?o("designer.drag"):m}</span>
      </div>
      ${V?d`<lumissil-curve-editor .draft=${C}></lumissil-curve-editor>
              ${this.renderBoxes("rise","hold","fall","gap")}
              ${this.renderBoxes("pulses","pause","repeat","crossfade")}`:d`<p class="secondary">${o("designer.no_times")}</p>
              ${this.renderBoxes("pulses","repeat")}`}
      ${this.hasColor?d`<lumissil-colors .colors=${C.colors??[]}></lumissil-colors>`:m}
      ${this.hasPixels?d`<lumissil-choice field="motion" .value=${C.motion}></lumissil-choice>`:m}
      <details>
        <summary>${o("designer.more")}</summary>
        ${this.renderBoxes("brightness_pct","delay","duration")}
        ${this.renderBoxes("level","level_to")}
        <lumissil-choice field="engine" .value=${C.engine}></lumissil-choice>
      </details>`}renderBoxes(...C){return d`<div class="boxes">
      ${C.map(V=>d`<lumissil-number-box .field=${V} .value=${this.draft[V]}></lumissil-number-box>`)}
    </div>`}};A1.styles=[u,x`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
      }
      .boxes {
        display: grid;
        grid-auto-columns: minmax(0, 1fr);
        grid-auto-flow: column;
        gap: 6px;
      }
      lumissil-colors,
      lumissil-choice,
      details .boxes {
        margin-top: 6px;
      }
      summary {
        padding: 8px 0;
        border-radius: 6px;
        font-weight: 500;
        cursor: pointer;
      }
    `],i([A({attribute:!1})],A1.prototype,"draft",2),i([A({attribute:!1})],A1.prototype,"hasColor",2),i([A({attribute:!1})],A1.prototype,"hasPixels",2),A1=i([Z("lumissil-fields")],A1)});function j1(L,{name:H,trial:C}){return C?o("notifications.trial"):H?H1(L,H):o("notifications.unnamed")}function A3(L){let H=Math.max(Math.ceil(L),0),C=Math.floor(H/3600),V=Math.floor(H/60)%60,M=e=>String(e).padStart(2,"0"),r=`${C?`${C}:${M(V)}`:V}:${M(H%60)}`;return o("notifications.left",{time:r})}function d3(L){let H=L.filter(r=>!L.includes(r-1)),C=L.filter(r=>!L.includes(r+1)),V=H.map((r,e)=>r===C[e]?r:`${r}\u2013${C[e]}`),M=L.length===1?"notifications.pixel":"notifications.pixels";return o(M,{numbers:V.join(", ")})}function p3(L,H){let C=H.notifications.find(r=>r.trial);if(!C)return;let M=H.notifications.slice(0,H.notifications.indexOf(C)).find(({showing:r,takes_turns:e})=>r&&(!e||!C.takes_turns));if(M){let r=j1(L,M);return o(C.showing?"trial.partly_hidden":"trial.hidden",{name:r})}return H.master?C.takes_turns?o("trial.turns"):void 0:o("trial.master")}var Z2=p(()=>{"use strict";y();f()});async function m3(L,H){if(isSecureContext)return navigator.clipboard.writeText(L);let C=H.appendChild(document.createElement("textarea"));C.value=L,C.select();let V=document.execCommand("copy");if(C.remove(),!V)throw new Error}var n3=p(()=>{"use strict"});var Q0,B,l3=p(()=>{"use strict";U();O();k();C1();y();f();G();Z2();K1();w();n3();Q0=400,B=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.invalid=!1;this.name="";this.copied=!1;this.busy=!1;this.tryDraft=async()=>{await this.send("try",{draft:this.draft}),this.previewer.rewind()};this.copyYaml=async()=>{let C=await this.previewer.latest();C&&await m3(C.yaml,this.form),this.copied=!!C};this.save=async()=>{let{draft:C,overwrites:V}=this,M=V?this.savedName:this.name.trim(),{error:r}=await this.send("save",{draft:C,name:M,update:V});if(r){let e=await this.hass.loadBackendTranslation("config_subentries",R),t=`component.${R}.config_subentries.effect.error.${r.key}`;this.error=e(t,F2(r.facts))||o("failed");return}S(this,"saved",M)}}get trial(){return this.view.light?.notifications.find(C=>C.trial)}get overwrites(){return this.name.trim()===this.savedName?.trim()}willUpdate(C){C.has("draft")&&(this.copied=!1),(C.has("draft")||C.has("name"))&&(this.error=void 0)}updated(C){C.get("draft")&&(clearTimeout(this.debounceTimer),this.debounceTimer=setTimeout(()=>{!this.isConnected||!this.trial||this.invalid||this.runAndShowError(this.tryDraft)},Q0))}render(){let{trial:C}=this,{light:V}=this.view,M=()=>C?this.send("dismiss",{notification:C.handle}):this.tryDraft(),r=V&&(V.available?p3(this.hass,V):o("card.unavailable"));return d`${this.error?d`<p role="alert">${this.error}</p>`:m}
      <div role="status">${r?d`<p>${r}</p>`:m}</div>
      <form @submit=${this.onSubmit}>
        <div class="row">
          <button
            type="button"
            class="pill try"
            ?disabled=${!C&&(this.invalid||!V?.available)}
            @click=${()=>this.runAndShowError(M)}
          >
            ${g(C?V3:J5)} ${o(C?"designer.stop":"designer.try")}
          </button>
          <button
            type="button"
            class="pill copy"
            ?disabled=${this.invalid}
            @click=${()=>this.runAndShowError(this.copyYaml)}
          >
            ${g(this.copied?z5:q5)}
            ${o(this.copied?"designer.copied":"designer.copy")}
          </button>
        </div>
        ${this.hass.user?.is_admin?this.renderSaving():m}
      </form>`}renderSaving(){return d`<div class="row saving">
      <input
        class="grow"
        aria-label=${o("designer.name")}
        placeholder=${o("designer.name")}
        .value=${this.name}
        @input=${C=>S(this,"rename",C.target.value)}
      />
      <button class="pill save" @click=${z} ?disabled=${this.invalid||this.busy}>
        ${o(this.overwrites?"designer.update":"designer.save")}
      </button>
    </div>`}send(C,V){return N(this.hass,C,this.entityId,V)}async runAndShowError(C){if(!this.busy){this.busy=!0,this.error=void 0;try{await C()}catch(V){this.error=await W(this.hass,V)}finally{this.busy=!1}}}onSubmit(C){C.preventDefault(),this.runAndShowError(this.save)}};B.styles=[u,x`
      p {
        margin-bottom: 8px;
      }
      [role="alert"] {
        color: var(--error-color);
      }
      form {
        display: flex;
        flex-wrap: wrap;
        gap: 8px 16px;
      }
      .row {
        flex: 1 1 auto;
        gap: 6px;
      }
      .saving {
        flex: 100 1 220px;
      }
      .try {
        flex: 1 0 92px;
      }
      .copy {
        flex: 1 0 132px;
      }
      .save {
        padding: 0 22px;
        background: var(--primary-color);
        color: var(--text-primary-color);
      }
      input {
        width: 0;
        height: 40px;
        padding: 0 12px;
        border: 1px solid var(--fill-strong);
        border-radius: 10px;
        background: none;
        font-size: 16px;
      }
    `],i([A({attribute:!1})],B.prototype,"hass",2),i([A({attribute:!1})],B.prototype,"entityId",2),i([A({attribute:!1})],B.prototype,"view",2),i([A({attribute:!1})],B.prototype,"draft",2),i([A({attribute:!1})],B.prototype,"previewer",2),i([A({attribute:!1})],B.prototype,"invalid",2),i([A({attribute:!1})],B.prototype,"savedName",2),i([A({attribute:!1})],B.prototype,"name",2),i([b()],B.prototype,"error",2),i([b()],B.prototype,"copied",2),i([b()],B.prototype,"busy",2),i([I("form")],B.prototype,"form",2),B=i([Z("lumissil-footer")],B)});var F,d1,j,X1=p(()=>{F={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},d1=L=>(...H)=>({_$litDirective$:L,values:H}),j=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var v3,z0,P1,x3=p(()=>{M1();X1();v3="important",z0=" !"+v3,P1=d1(class extends j{constructor(L){if(super(L),L.type!==F.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((H,C)=>{let V=L[C];return V==null?H:H+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${V};`},"")}update(L,[H]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(H)),this.render(H);for(let V of this.ft)H[V]==null&&(this.ft.delete(V),V.includes("-")?C.removeProperty(V):C[V]=null);for(let V in H){let M=H[V];if(M!=null){this.ft.add(V);let r=typeof M=="string"&&M.endsWith(z0);V.includes("-")||r?C.setProperty(V,r?M.slice(0,-11):M,r?v3:""):C[V]=M}}return T}})});var u2=p(()=>{x3()});function M5(L,H){let C=Math.ceil(L/H),V=Math.ceil(L/C);return Array.from({length:L},(M,r)=>({x:r%V,y:Math.floor(r/V)}))}function h2(L){let H=L.map(({x:r})=>r),C=L.map(({y:r})=>r),V=Math.max(...H)-Math.min(...H),M=Math.max(...C)-Math.min(...C);return{x:Math.min(...H)+V/2,y:Math.min(...C)+M/2,width:V,height:M}}function s3(L,H,C,V){return L==="ring"&&H>2?j0(H,C,V):X0(Array.isArray(L)?L:M5(H,q0),C,V)}function j0(L,H,C){let V=Math.min(H,C),M=V*.33,r=Math.min(M*Math.sin(Math.PI/L)*.68,V*.08);return Array.from({length:L},(e,t)=>({x:H/2+M*Math.sin(S2*t/L),y:C/2-M*Math.cos(S2*t/L),radius:r}))}function X0(L,H,C){let V=h2(L),M=Math.min(H/(V.width+2),C/(V.height+2)),r=Math.min(H,C)/2/c2;return L.map(({x:e,y:t})=>({x:H/2+(e-V.x)*M,y:C/2+(t-V.y)*M,radius:Math.min(M*L5,r,K0)}))}var S2,c2,L5,K0,q0,Y1=p(()=>{"use strict";S2=2*Math.PI,c2=3,L5=.38,K0=20,q0=36});function Z3(L,H){let C=L.getContext("2d");if(C){C.setTransform(devicePixelRatio,0,0,devicePixelRatio,0,0),C.clearRect(0,0,L.width/devicePixelRatio,L.height/devicePixelRatio);for(let V of H)H7(C,V);for(let V of H)V7(C,V)}}function r5(L){return Math.max(...L.color)/255}function u3(L){let H=r5(L);return(L.tint??L.color.map(C=>Math.round(C/H))).join(" ")}function H7(L,H){let{x:C,y:V,radius:M,tint:r}=H;L.globalCompositeOperation="lighten",J1(L,H,M+1,r?`rgb(${r.join(" ")} / 0.45)`:J0);let e=r5(H);if(!e)return;let t=u3(H),a=L.createRadialGradient(C,V,M*.8,C,V,M*c2);a.addColorStop(0,`rgb(${t} / ${.6*e})`),a.addColorStop(.35,`rgb(${t} / ${.17*e})`),a.addColorStop(1,`rgb(${t} / 0)`),J1(L,H,M*c2,a)}function V7(L,H){let{x:C,y:V,radius:M}=H;L.globalCompositeOperation="source-over",J1(L,H,M,C7);let r=r5(H);if(!r)return;L.globalCompositeOperation="screen",J1(L,H,M,`rgb(${u3(H)} / ${r})`);let e=L.createRadialGradient(C,V,0,C,V,M*Y0);e.addColorStop(0,`rgb(255 255 255 / ${.6*r**2})`),e.addColorStop(1,"rgb(255 255 255 / 0)"),J1(L,H,M,e)}function J1(L,H,C,V){L.fillStyle=V,L.beginPath(),L.arc(H.x,H.y,C,0,S2),L.fill()}var Y0,J0,C7,S3=p(()=>{"use strict";Y1();Y0=.85,J0="#2f3542",C7="#1e222b"});function r1(){return performance.now()/1e3}function c3(L,H){let C=L.loops_from??L.length,M=H>L.length&&C<L.length?C+(H-C)%(L.length-C):H,r=L.tracks.map(e=>L7(e,M));return L.pixels.map(e=>r[e]??[0,0,0])}function h3(L,H){return H>=L.length&&(L.loops_from??L.length)>=L.length}function L7(L,H){let C=L.findIndex(([t])=>t>H),V=L.at(C<0?-1:Math.max(C-1,0))??[0,0,0,0],M=L[C]??V,r=M===V?0:(H-V[0])/(M[0]-V[0]),e=t=>Math.round(V[t]+(M[t]-V[t])*r);return[e(1),e(2),e(3)]}var C2=p(()=>{"use strict"});function e1({light:L}){return L?.pixels??1}function O2(L,H){return H?"ring":L?.board?.leds??"row"}var f2,f3,E,g2=p(()=>{"use strict";O();k();u2();y();Y1();S3();C2();w();f2=matchMedia("(prefers-reduced-motion: reduce)"),f3=[0,0,0];E=class extends v{constructor(){super(...arguments);this.lights=[];this.shape="row";this.paused=!1;this.size={width:0,height:0};this.spots=[];this.paintedColors="";this.frame=0;this.resizes=new ResizeObserver(()=>{this.size={width:this.clientWidth,height:this.clientHeight}});this.repaint=()=>{this.paintedColors="",cancelAnimationFrame(this.frame),this.frame=requestAnimationFrame(this.paintFrame)};this.paintFrame=()=>{let C=r1(),V=this.lights.flatMap(M=>this.colorsOf(M,C));if(V.join()!==this.paintedColors){this.paintedColors=V.join();let M=this.lights.flatMap(e=>this.tintsOf(e)),r=this.spots.map((e,t)=>({...e,color:V[t]??f3,tint:M[t]}));Z3(this.canvas,r)}this.paused||f2.matches||!this.isConnected||this.lights.some(({clip:M,began:r})=>M&&!h3(M,C-r))&&(this.frame=requestAnimationFrame(this.paintFrame))}}connectedCallback(){super.connectedCallback(),f2.addEventListener("change",this.repaint),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),f2.removeEventListener("change",this.repaint),this.resizes.disconnect(),cancelAnimationFrame(this.frame)}willUpdate(){let C=this.lights.reduce((V,M)=>V+e1(M),0);this.spots=s3(this.shape,C,this.size.width,this.size.height)}updated(){this.repaint()}colorsOf(C,V){let{clip:M,began:r}=C;return M?.pixels.length!==e1(C)?Array(e1(C)).fill(f3):c3(M,f2.matches?M.poster:V-r)}tintsOf(C){return C.light?.board?.leds?.map(({color:M})=>M)??Array(e1(C)).fill(null)}render(){return d`<canvas
        aria-hidden="true"
        width=${Math.round(this.size.width*devicePixelRatio)}
        height=${Math.round(this.size.height*devicePixelRatio)}
      ></canvas>
      ${this.picked===void 0?m:this.renderButtons()}`}renderButtons(){let C=this.lights.flatMap(V=>Array(e1(V)).fill(V));return C.map((V,M)=>{let{x:r=0,y:e=0,radius:t=0}=this.spots[M]??{},a=C[M-1]!==V,l={left:`${r}px`,top:`${e}px`,width:`${t/L5+2}px`};return d`<button
        style=${P1(l)}
        title=${V.name}
        tabindex=${a?0:-1}
        aria-hidden=${!a}
        aria-pressed=${V.entityId===this.picked}
        @click=${()=>S(this,"pick",V.entityId)}
      ></button>`})}};E.styles=[u,x`
      :host {
        position: relative;
      }
      canvas {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      button {
        position: absolute;
        aspect-ratio: 1;
        translate: -50% -50%;
        border-radius: 50%;
      }
      [aria-pressed="true"] {
        border: 1.5px solid #ffffffb0;
      }
    `],i([A({attribute:!1})],E.prototype,"lights",2),i([A({attribute:!1})],E.prototype,"shape",2),i([A({attribute:!1})],E.prototype,"picked",2),i([A({attribute:!1})],E.prototype,"paused",2),i([b()],E.prototype,"size",2),i([I("canvas")],E.prototype,"canvas",2),E=i([Z("lumissil-leds")],E)});var M7,p1,e5=p(()=>{"use strict";U();O();k();f();G();w();M7={chip:K5,host:X5,refused:v2},p1=class extends v{constructor(){super(...arguments);this.reason=null;this.isDraft=!1;this.refused=!1}render(){let C=this.reason?"host":"chip",V=this.refused?"refused":C,M=this.reason?`reason.${this.reason}`:"played_by.chip_detail";return d`<div class="row ${V}">
      ${g(M7[V])}
      <p class="grow">
        ${o(this.isDraft?`played_by.${V}_would`:`played_by.${C}`)}
        <span class="secondary">${n1(M)?o(M):""}</span>
      </p>
    </div>`}};p1.styles=[u,x`
      p {
        font-size: 13px;
        line-height: 17px;
      }
      span {
        display: block;
      }
      .chip .icon {
        color: var(--success-color);
      }
      .refused .icon {
        color: var(--error-color);
      }
      .host .icon {
        color: var(--info-color);
      }
    `],i([A({attribute:!1})],p1.prototype,"reason",2),i([A({attribute:!1})],p1.prototype,"isDraft",2),i([A({attribute:!1})],p1.prototype,"refused",2),p1=i([Z("lumissil-played-by")],p1)});var X,O3=p(()=>{"use strict";U();O();k();y();f();G();g2();X2();e5();w();X=class extends v{constructor(){super(...arguments);this.began=0;this.ring=!1}render(){let{preview:C,light:V,began:M}=this,r=O2(V,this.ring),e=r==="row"&&(V?.pixels??1)>1,t={entityId:"",name:"",light:V,clip:C?.clip,began:M};return d`<div class="stage ${e?"stacked":""}">
        <lumissil-leds .lights=${[t]} .shape=${r}></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${C?.picture??[]} .colored=${!0}></lumissil-picture>
          <p class="secondary">
            ${C&&o("designer.cycle",{time:f1(C.cycle)})}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`}renderVerdict(){let{preview:C,error:V}=this;return V?d`${g(v2)}
        <p class="error">${V}</p>`:C?d`<lumissil-played-by
        class="grow"
        .isDraft=${!0}
        .reason=${C.reason}
        .refused=${C.refused}
      ></lumissil-played-by>
      ${C.snapped?d`<button class="pill" @click=${()=>S(this,"edit",C.snapped)}>
              ${g(Y5)} ${o("designer.snap")}
            </button>`:m}`:m}};X.styles=[u,x2,x`
      .stage {
        display: grid;
        grid-template-columns: 124px 1fr;
        height: 116px;
      }
      .cycle {
        align-self: center;
        padding: 8px 20px 0 4px;
      }
      lumissil-picture {
        height: 52px;
        margin-bottom: 8px;
      }
      .stacked {
        grid-template: 48px 1fr / 1fr;
      }
      .stacked .cycle {
        padding: 0 20px;
      }
      .stacked lumissil-picture {
        height: 30px;
        margin-bottom: 4px;
      }
      /* Its height is fixed, or the curve would jump in the middle of a drag. */
      .verdict {
        height: 60px;
        overflow-y: auto;
      }
      .verdict > .icon,
      .error {
        color: var(--error-color);
        font-size: 13px;
        line-height: 17px;
      }
      .pill {
        font-size: 13px;
        outline-offset: -2px !important;
      }
      @media (max-width: 500px) {
        .verdict {
          height: 76px;
        }
        .pill {
          width: 128px;
          padding: 0 10px;
          line-height: 15px;
          text-align: start;
          white-space: normal;
        }
      }
    `],i([A({attribute:!1})],X.prototype,"preview",2),i([A({attribute:!1})],X.prototype,"began",2),i([A({attribute:!1})],X.prototype,"error",2),i([A({attribute:!1})],X.prototype,"light",2),i([A({attribute:!1})],X.prototype,"ring",2),X=i([Z("lumissil-preview")],X)});var b2,g3=p(()=>{"use strict";C1();C2();b2=class{constructor(H){this.host=H;this.began=0}show(H){this.waiting=H,this.fetching??=this.fetchPreviews()}async latest(){return await this.fetching,this.error?void 0:this.preview}rewind(){this.began=r1(),this.host.requestUpdate()}async fetchPreviews(){let{hass:H,entityId:C}=this.host;for(;this.waiting;){let V=this.waiting;this.waiting=void 0;try{this.replacePreview(await N(H,"preview",C,{draft:V}))}catch(M){this.error=await W(H,M)}this.host.requestUpdate()}this.fetching=void 0}replacePreview(H){let C=r1(),V=this.preview?(C-this.began)/this.preview.cycle:0;this.began=C-V*H.cycle,this.preview=H,this.error=void 0}}});function b3(L){try{return JSON.parse(sessionStorage.getItem(t5+L)??"null")??void 0}catch{return}}function k2(L,H){try{H?sessionStorage.setItem(t5+L,JSON.stringify(H)):sessionStorage.removeItem(t5+L)}catch{}}function k3({origin:L},H=[]){return H.find(({name:C,saved:V})=>V&&C===L.name)?.name}function y3(L,H,C){if(L.name!==void 0)return L.name;if(L.origin.saved)return L.origin.name;let V=H.map(({name:r})=>r.trim().toLowerCase()),M=C;for(let r=2;V.includes(M.toLowerCase());r++)M=`${C} ${r}`;return M}var t5,w3=p(()=>{"use strict";t5="lumissil draft "});var D,P3=p(()=>{"use strict";U();O();k();C1();y();f();Y2();G();D1();K1();w();j2();M3();a3();l3();O3();g3();w3();D=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.ring=!1;this.wasShown=!1;this.previewer=new b2(this);this.backButton=new l2(this,()=>this.close())}connectedCallback(){super.connectedCallback(),this.requestUpdate()}willUpdate(C){let V=C.has("view")&&this.view.light&&!C.get("view")?.light;this.work?V&&this.previewer.show(this.work.draft):this.begin()}updated(){let{dialog:C}=this;!C||!this.isConnected||this.wasShown&&(!C.open||C.matches(":modal"))||(this.wasShown=!0,C.removeAttribute("open"),C.showModal())}render(){let{hass:C,entityId:V,view:M,work:r,previewer:e}=this;if(!r)return m;let{draft:t,origin:a}=r,l=M.effects??[],h=k3(r,l),n=L2(C,V,M)??e.error;return d`<dialog
      aria-labelledby="title"
      @close=${this.onClosed}
      @keydown=${this.onKey}
      @edit=${({detail:s})=>this.edit({...r,draft:{...t,...s}})}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${o("designer.title")}</h2>
            <p class="secondary">${H1(C,V)}</p>
          </div>
          <button class="round" aria-label=${o("designer.close")} @click=${this.onCloseTap}>
            ${g(b1)}
          </button>
        </div>
        <lumissil-preview
          .preview=${e.preview}
          .began=${e.began}
          .error=${n}
          .light=${M.light}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>
          ${o("designer.start_from")}
          <span class="secondary">${z1(C,V,a.name,l)}</span>
        </h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${C}
          .entityId=${V}
          .effects=${l}
          .current=${a.name}
          @pick=${({detail:s})=>this.startFrom(s)}
        ></lumissil-effect-tiles>
        ${this.renderDeleteButton(h)}
        <lumissil-fields
          .draft=${t}
          .hasColor=${M.light?.has_color??!0}
          .hasPixels=${(M.light?.pixels??1)>1}
        ></lumissil-fields>
      </main>
      <lumissil-footer
        .hass=${C}
        .entityId=${V}
        .view=${M}
        .draft=${t}
        .previewer=${e}
        .invalid=${!!n}
        .savedName=${h}
        .name=${y3(r,l,o("designer.new_name"))}
        @rename=${({detail:s})=>this.edit({...r,name:s})}
        @saved=${({detail:s})=>this.finishWith(o("designer.saved",{name:s}))}
      ></lumissil-footer>
    </dialog>`}renderDeleteButton(C){return C===void 0||!this.hass.user?.is_admin?m:d`<lumissil-delete-button
      .hass=${this.hass}
      .entityId=${this.entityId}
      .name=${C}
      @deleted=${()=>this.finishWith(o("designer.deleted",{name:C}))}
    ></lumissil-delete-button>`}begin(){if(this.work=b3(this.entityId),this.work){this.previewer.show(this.work.draft);return}let C=this.view.effects?.filter(({name:r})=>r!==k1)??[],V=this.hass.states[this.entityId]?.attributes.effect,M=C.find(({name:r})=>r===V)??C[0];M&&this.startFrom(M)}startFrom({name:C,saved:V,draft:M}){let r=!V&&!this.work?.origin.saved;this.work={origin:{name:C,saved:V},draft:M,name:r?this.work?.name:void 0},k2(this.entityId,void 0),this.previewer.show(M)}edit(C){C.draft!==this.work?.draft&&this.previewer.show(C.draft),this.work=C,k2(this.entityId,C)}finishWith(C){k2(this.entityId,void 0),V2(this,C),this.close()}onKey(C){C.stopPropagation()}onCloseTap(C){z(C),this.close()}close(){this.dialog?.close()}onClosed(){this.backButton.leaveEntry();let C=this.view.light?.notifications.find(V=>V.trial);if(C){let V={notification:C.handle};N(this.hass,"dismiss",this.entityId,V).catch(()=>{})}S(this,"done")}};D.styles=[u,x`
      dialog {
        width: 620px;
        max-width: 100%;
        max-height: calc(100% - 32px);
        padding: 0;
        border: 0;
        border-radius: 24px;
        background: var(--card-background-color);
        color: var(--primary-text-color);
        box-shadow: 0 12px 48px #0006;
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
      }
      dialog::backdrop {
        background: #0005;
      }
      header {
        padding: 14px 20px 0;
      }
      h2 {
        font-size: 20px;
        font-weight: 500;
        line-height: 26px;
      }
      lumissil-preview {
        margin-top: 10px;
      }
      main {
        flex: 1 1 auto;
        padding: 12px 20px 4px;
        border: solid var(--fill-strong);
        border-width: 1px 0;
        overflow: hidden auto;
        overscroll-behavior: contain;
        scrollbar-width: thin;
      }
      h3 span {
        margin-inline-start: 6px;
        font-weight: 400;
      }
      lumissil-effect-tiles {
        margin: 8px 0 6px;
      }
      lumissil-delete-button {
        margin-bottom: 6px;
      }
      lumissil-footer {
        padding: 12px 20px max(14px, env(safe-area-inset-bottom));
      }
      @media (max-width: 500px) {
        dialog {
          height: 100%;
          max-height: none;
          padding-top: env(safe-area-inset-top);
          border-radius: 0;
        }
        header,
        main,
        lumissil-footer {
          padding-inline: 12px;
        }
      }
      /* With no room for a fixed header and footer, the whole dialog scrolls. */
      @media (max-height: 620px) {
        dialog {
          overscroll-behavior: contain;
        }
        main {
          flex: none;
          overflow: visible;
        }
      }
    `],i([A({attribute:!1})],D.prototype,"hass",2),i([A({attribute:!1})],D.prototype,"entityId",2),i([A({attribute:!1})],D.prototype,"view",2),i([A({attribute:!1})],D.prototype,"ring",2),i([b()],D.prototype,"work",2),i([I("dialog")],D.prototype,"dialog",2),D=i([Z("lumissil-designer")],D)});function F3(L){let H=T3(L,L.entities==null?"entity":"entities");if(!H.length)throw new Error(o("card.needs_lights"));return{entities:H,name:E3(L.name)?String(L.name):void 0,rings:T3(L,"rings"),hide_effects:R3(L,"hide_effects"),show_master_brightness:R3(L,"show_master_brightness")}}function E3(L){return["string","number","boolean"].includes(typeof L)}function T3(L,H){let V=[L[H]??[]].flat().flatMap(M=>{if(!M)return[];let r=M.entity??M;if(typeof r!="string")throw new Error(o("card.not_lights",{option:H}));return r.split(",").map(e=>e.trim().toLowerCase())});return[...new Set(V)].filter(M=>M!=="")}function R3(L,H){let C=L[H]??!1;if(E3(C)){let V=String(C).trim().toLowerCase();if(r7.includes(V))return!0;if(e7.includes(V))return!1}throw new Error(o("card.not_boolean",{option:H}))}function t7(L){let H=[L.entities??[],L.rings??[]].every(V=>Array.isArray(V)&&V.every(M=>typeof M=="string")),C=[L.hide_effects,L.show_master_brightness].every(V=>typeof(V??!1)=="boolean");if("entity"in L||!H||!C)throw new Error(o("editor.yaml_only"))}var B3,r7,e7,D3,$3=p(()=>{"use strict";C1();f();B3={multiple:!0,filter:{integration:R,domain:"light"}},r7=["true","yes","on","1"],e7=["false","no","off","0",""];D3={schema:[{name:"entities",required:!0,selector:{entity:{...B3,reorder:!0}}},{name:"name",selector:{text:{}}},{name:"rings",selector:{entity:B3}},{name:"show_master_brightness",selector:{boolean:{}}},{name:"hide_effects",selector:{boolean:{}}}],assertConfig:t7,computeLabel:({name:L})=>{let H=`editor.${L}`;return n1(H)?o(H):void 0}}});var i7,_3,W3,N3,B1,m1,o7,T1,I3,y2,w2=p(()=>{M1();({I:i7}=y5),_3=L=>L,W3=L=>L.strings===void 0,N3=()=>document.createComment(""),B1=(L,H,C)=>{let V=L._$AA.parentNode,M=H===void 0?L._$AB:H._$AA;if(C===void 0){let r=V.insertBefore(N3(),M),e=V.insertBefore(N3(),M);C=new i7(r,e,L,L.options)}else{let r=C._$AB.nextSibling,e=C._$AM,t=e!==L;if(t){let a;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(a=L._$AU)!==e._$AU&&C._$AP(a)}if(r!==M||t){let a=C._$AA;for(;a!==r;){let l=_3(a).nextSibling;_3(V).insertBefore(a,M),a=l}}}return C},m1=(L,H,C=L)=>(L._$AI(H,C),L),o7={},T1=(L,H=o7)=>L._$AH=H,I3=L=>L._$AH,y2=L=>{L._$AR(),L._$AA.remove()}});var U3,G3=p(()=>{M1();X1();w2();U3=d1(class extends j{constructor(){super(...arguments),this.key=m}render(L,H){return this.key=L,H}update(L,[H,C]){return H!==this.key&&(T1(L),this.key=H),C}})});var Q3=p(()=>{G3()});var z3,K3=p(()=>{M1();X1();w2();z3=d1(class extends j{constructor(L){if(super(L),L.type!==F.PROPERTY&&L.type!==F.ATTRIBUTE&&L.type!==F.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!W3(L))throw Error("`live` bindings can only contain a single expression")}render(L){return L}update(L,[H]){if(H===T||H===m)return H;let C=L.element,V=L.name;if(L.type===F.PROPERTY){if(H===C[V])return T}else if(L.type===F.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return T}else if(L.type===F.ATTRIBUTE&&C.getAttribute(V)===H+"")return T;return T1(L),H}})});var q3=p(()=>{K3()});var a7,j3,$,i5=p(()=>{"use strict";O();k();q3();y();J2();w();a7=1500,j3=20,$=class extends v{constructor(){super(...arguments);this.label="";this.value=0;this.min=0;this.max=100}render(){let C=this.pending??this.value,V=(C-this.min)/(this.max-this.min);return d`<div
      @pointerdown=${this.onPointerDown}
      @pointermove=${this.onPointerMove}
      @pointerup=${this.onPointerUp}
      @lostpointercapture=${this.abandonDrag}
    >
      <input
        type="range"
        aria-label=${this.label}
        min=${this.min}
        max=${this.max}
        style="--share: ${V}"
        .value=${z3(String(C))}
        @input=${()=>this.hold(this.input.valueAsNumber)}
        @change=${()=>this.send(this.input.valueAsNumber)}
      />
    </div>`}onPointerDown(C){C.button||(C.preventDefault(),C.currentTarget.setPointerCapture(C.pointerId),this.drag=new w1(C),this.onPointerMove(C))}onPointerMove(C){this.drag?.follows(C)&&this.hold(this.valueAt(C))}onPointerUp(C){this.drag?.countsAt(C)&&(this.drag=void 0,this.input.focus({preventScroll:!0}),this.send(this.valueAt(C)))}abandonDrag(){this.drag&&(this.pending=void 0),this.drag=void 0}valueAt({clientX:C}){let{left:V,width:M}=this.getBoundingClientRect(),r=(C-V-j3/2)/(M-j3);return Math.round(this.min+(this.max-this.min)*Math.min(Math.max(r,0),1))}hold(C){clearTimeout(this.timer),this.pending=C,this.drag||(this.timer=setTimeout(()=>this.pending=void 0,a7))}send(C){this.hold(C),S(this,"slide",C)}};$.styles=[u,x`
      :host {
        height: 36px;
      }
      div {
        height: 100%;
        cursor: pointer;
        touch-action: pan-y;
      }
      input {
        --bar-color: var(--color, var(--primary-color));
        /* The filled part ends just past the thumb. */
        --filled: calc(var(--share) * (100% - 20px) + min(var(--share) * 2000px, 20px));
        display: block;
        width: 100%;
        height: 100%;
        margin: 0;
        border-radius: 10px;
        appearance: none;
        pointer-events: none;
        direction: ltr;
        background: var(
          --track,
          linear-gradient(
              90deg,
              var(--bar-color) var(--filled),
              color-mix(in srgb, var(--bar-color) 16%, transparent) 0
            )
            var(--fill)
        );
        /* A white light would otherwise vanish on a white card. */
        box-shadow: inset 0 0 0 1px var(--fill-strong);
      }
      input::-webkit-slider-thumb {
        width: 20px;
        height: 18px;
        border: solid transparent;
        border-width: 0 7px;
        appearance: none;
        background: #fff padding-box;
        box-shadow: inset 0 0 0 1px #0007;
      }
      input::-moz-range-thumb {
        width: 4px;
        height: 16px;
        border: 1px solid #0007;
        border-radius: 2px;
        background: #fff;
      }
    `],i([A({attribute:!1})],$.prototype,"label",2),i([A({attribute:!1})],$.prototype,"value",2),i([A({attribute:!1})],$.prototype,"min",2),i([A({attribute:!1})],$.prototype,"max",2),i([b()],$.prototype,"pending",2),i([I("input")],$.prototype,"input",2),$=i([Z("lumissil-slider")],$)});var A7,R1,X3=p(()=>{"use strict";O();k();y();f();q1();w();i5();A7=3,R1=class extends v{render(){let{min_color_temp_kelvin:H,max_color_temp_kelvin:C}=this.state.attributes;return H&&C?this.renderTemperature(H,C):this.renderColors()}renderTemperature(H,C){return d`<lumissil-slider
      class="temperature"
      .label=${o("light.temperature")}
      .min=${H}
      .max=${C}
      .value=${this.state.attributes.color_temp_kelvin??H}
      @slide=${({detail:V})=>S(this,"color",{color_temp_kelvin:V})}
    ></lumissil-slider>`}renderColors(){return d`<lumissil-slider
        class="hue"
        .label=${o("light.hue")}
        .max=${359}
        .value=${Math.round(this.state.attributes.hs_color?.[0]??0)}
        @slide=${({detail:H})=>S(this,"color",{hs_color:[H,100]})}
      ></lumissil-slider>
      <div role="group" aria-label=${o("light.color")}>
        ${s2.map(([H,C])=>d`<button
              title=${o(H)}
              aria-pressed=${this.isCurrent(C)}
              @click=${()=>S(this,"color",{rgb_color:C})}
            >
              <i style="background: ${q(C)}"></i>
            </button>`)}
      </div>`}isCurrent(H){let C=this.state.attributes.rgb_color;return C?H.every((V,M)=>Math.abs(V-(C[M]??0))<=A7):!1}};R1.styles=[u,x`
      lumissil-slider {
        height: 28px;
      }
      .hue {
        --track: linear-gradient(90deg, #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00);
      }
      .temperature {
        --track: linear-gradient(90deg, #ffa757, #fff1e0, #dbe6ff);
      }
      div {
        display: flex;
        margin: 6px 0 -4px;
      }
      button {
        display: grid;
        flex: 1;
        place-items: center;
        min-width: 0;
        height: 40px;
        border-radius: 10px;
      }
      i {
        width: min(28px, 85%);
        aspect-ratio: 1;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px #0003;
      }
      [aria-pressed="true"] i {
        outline: 2px solid var(--primary-text-color);
        outline-offset: 2px;
      }
    `],i([A({attribute:!1})],R1.prototype,"state",2),R1=i([Z("lumissil-color-controls")],R1)});function Y3({state:L,attributes:H}){return L==="on"?Math.max(Math.round((H.brightness??255)/2.55),1):0}function d7(L,{state:H,attributes:C}){let V=L.pixels===1?L.board?.leds[0]?.color:void 0,M=C.rgb_color??V;return H==="on"&&M?q(M):void 0}var _,J3=p(()=>{"use strict";U();O();k();Q3();u2();y();f();Y2();G();D1();q1();Z2();e5();w();X3();i5();_=class extends v{constructor(){super(...arguments);this.entityId="";this.name="";this.hideEffects=!1;this.showMaster=!1}render(){let{light:C}=this.view,V=this.hass.states[this.entityId];return!C||!V?d`<p class="message">${L2(this.hass,this.entityId,this.view)}</p>`:U3(this.entityId,[this.renderHeader(C,V),this.renderSliders(C,V),this.renderMaster(C),this.hideEffects?m:this.renderEffects(C,V),C.engine&&C.reason!=="steady"?d`<lumissil-played-by .reason=${C.reason}></lumissil-played-by>`:m])}renderHeader(C,V){let{entityId:M}=this,r=V.state==="on";return d`<div class="row">
      <button class="title grow" @click=${()=>S(this,"hass-more-info",{entityId:M})}>
        <h3>${this.name}</h3>
        <p class="secondary">${this.summaryOf(C,V).join(" \xB7 ")}</p>
      </button>
      <button
        class="round power"
        role="switch"
        aria-checked=${r}
        aria-label=${o("light.power")}
        ?disabled=${!C.available}
        @click=${()=>this.callLight(r?"turn_off":"turn_on")}
      >
        ${g(H3)}
      </button>
    </div>`}renderSliders(C,V){if(!C.available)return d`<p class="message">${o("card.unavailable")}</p>`;let M=V.attributes.supported_color_modes?.includes("color_temp");return d`<lumissil-slider
        style=${P1({"--color":d7(C,V)})}
        .label=${o("light.brightness")}
        .value=${Y3(V)}
        @slide=${({detail:r})=>this.callLight("turn_on",{brightness_pct:r})}
      ></lumissil-slider>
      ${C.has_color||M?d`<lumissil-color-controls
              .state=${V}
              @color=${({detail:r})=>this.callLight("turn_on",r)}
            ></lumissil-color-controls>`:m}`}renderMaster({master:C,master_entity_id:V}){if(!this.showMaster||!V)return m;let M=({detail:r})=>E2(this.hass,"number","set_value",{entity_id:V,value:r});return d`<div class="row master">
      <span class="secondary">${o("light.master")}</span>
      <lumissil-slider
        class="grow"
        .label=${o("light.master")}
        .value=${C}
        @slide=${M}
      ></lumissil-slider>
    </div>`}renderEffects(C,V){let{effects:M}=this.view;return d`<div class="row heading">
        <h3 class="grow">${o("effects.title")}</h3>
        <button class="pill" ?disabled=${!M} @click=${()=>S(this,"design")}>
          ${g(Q5)} ${o("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${M??[]}
        .current=${V.attributes.effect}
        .disabled=${!C.available}
        @pick=${({detail:r})=>this.callLight("turn_on",{effect:r.name})}
      ></lumissil-effect-tiles>`}summaryOf(C,V){let{hass:M,entityId:r,view:e}=this;if(!C.available)return[M.formatEntityState(V)];let t=[],[a,...l]=C.notifications.filter(({showing:s,dark:c})=>s&&!c);if(a){let s={name:j1(M,a),count:l.length};t.push(o(l.length?"light.showing_more":"light.showing",s))}let h=V.attributes.effect??k1;h===k1?t.push(M.formatEntityState(V)):t.push(z1(M,r,h,e.effects??[])),V.state==="on"&&t.push(R2(Y3(V)));let n=V.attributes.color_temp_kelvin;return n&&t.push(o("kelvin",{number:n.toLocaleString(F1())})),C.master<100&&t.push(`${o("light.master")} ${R2(C.master)}`),t}callLight(C,V={}){E2(this.hass,"light",C,{entity_id:this.entityId,...V})}};_.styles=[u,x`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 10px;
        padding: 10px 6px 6px;
      }
      .title {
        border-radius: 6px;
        text-align: start;
        box-shadow: none !important;
      }
      .title h3 {
        font-size: 16px;
      }
      .power {
        background: var(--fill);
        color: var(--secondary-text-color);
      }
      .power[aria-checked="true"] {
        background: var(--primary-color);
        color: var(--text-primary-color);
      }
      .master lumissil-slider {
        height: 28px;
      }
      .heading {
        margin-bottom: -2px;
      }
      .pill {
        min-height: 34px;
        font-size: 13px;
      }
      .message {
        padding: 10px 12px;
        border-radius: 10px;
        background: var(--fill);
      }
    `],i([A({attribute:!1})],_.prototype,"hass",2),i([A({attribute:!1})],_.prototype,"entityId",2),i([A({attribute:!1})],_.prototype,"name",2),i([A({attribute:!1})],_.prototype,"view",2),i([A({attribute:!1})],_.prototype,"hideEffects",2),i([A({attribute:!1})],_.prototype,"showMaster",2),_=i([Z("lumissil-controls")],_)});var C0,H0,V0=p(()=>{M1();X1();w2();C0=(L,H,C)=>{let V=new Map;for(let M=H;M<=C;M++)V.set(L[M],M);return V},H0=d1(class extends j{constructor(L){if(super(L),L.type!==F.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let M=[],r=[],e=0;for(let t of L)M[e]=V?V(t,e):e,r[e]=C(t,e),e++;return{values:r,keys:M}}render(L,H,C){return this.dt(L,H,C).values}update(L,[H,C,V]){let M=I3(L),{values:r,keys:e}=this.dt(H,C,V);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],a=[],l,h,n=0,s=M.length-1,c=0,P=r.length-1;for(;n<=s&&c<=P;)if(M[n]===null)n++;else if(M[s]===null)s--;else if(t[n]===e[c])a[c]=m1(M[n],r[c]),n++,c++;else if(t[s]===e[P])a[P]=m1(M[s],r[P]),s--,P--;else if(t[n]===e[P])a[P]=m1(M[n],r[P]),B1(L,a[P+1],M[n]),n++,P--;else if(t[s]===e[c])a[c]=m1(M[s],r[c]),B1(L,M[n],M[s]),s--,c++;else if(l===void 0&&(l=C0(e,c,P),h=C0(t,n,s)),l.has(t[n]))if(l.has(t[s])){let J=h.get(e[c]),B2=J!==void 0?M[J]:null;if(B2===null){let a5=B1(L,M[n]);m1(a5,r[c]),a[c]=a5}else a[c]=m1(B2,r[c]),B1(L,M[n],B2),M[J]=null;c++}else y2(M[s]),s--;else y2(M[n]),n++;for(;c<=P;){let J=B1(L,a[P+1]);m1(J,r[c]),a[c++]=J}for(;n<=s;){let J=M[n++];J!==null&&y2(J)}return this.ut=e,T1(L,a),T}})});var L0=p(()=>{V0()});function o5(L){return L.some(({showing:H,takes_turns:C})=>H||C)}function M0(L){return L.some(({takes_turns:H})=>H)?o("notifications.turns"):L.every(({dark:H})=>H)?o("notifications.dark"):o(o5(L)?"notifications.showing":"notifications.waiting")}function r0(L){let H=new Map;for(let C of L)for(let V of C.light?.notifications??[]){let{name:M,handle:r}=V,e=H.get(`name ${M}`)?.some(h=>h.owner===C),t=M===null||e?r:`name ${M}`,a={...V,owner:C},l=H.get(t);l?l.push(a):H.set(t,[a])}return[...H].sort(([,C],[,V])=>Number(o5(V))-Number(o5(C))||Number(V[0].urgent)-Number(C[0].urgent)||V[0].priority-C[0].priority)}var e0=p(()=>{"use strict";f()});var t0,t1,i0=p(()=>{"use strict";U();O();k();L0();C1();y();f();G();q1();Z2();C2();K1();w();e0();t0=4,t1=class extends v{constructor(){super(...arguments);this.lights=[];this.paused=!1;this.unfolded=!1}updated(){if(clearTimeout(this.timer),!this.isConnected||this.paused)return;this.lights.flatMap(({light:V})=>V?.notifications??[]).some(({left:V})=>V!==null)&&(this.timer=setTimeout(()=>this.requestUpdate(),1e3))}render(){let C=r0(this.lights);if(!C.length)return m;let V=C.length>t0,M=V&&!this.unfolded?C.slice(0,t0-1):C;return d`<ol aria-label=${o("notifications.title")}>
        ${H0(M,([r])=>r,([,r])=>this.renderRow(r))}
      </ol>
      ${V?this.renderFoldButton(C.length):m}`}renderFoldButton(C){return d`<button
      class="fold secondary"
      aria-expanded=${this.unfolded}
      @click=${this.toggleFold}
    >
      ${o(this.unfolded?"notifications.fewer":"notifications.all",{count:C})}
    </button>`}toggleFold(C){z(C),this.unfolded=!this.unfolded}renderRow(C){let[V]=C,M=j1(this.hass,V),[r=1]=V.pixels??[],e=V.owner.light?.board?.leds[r-1]?.color??V.color;return d`<li class="row">
      <i style="background: ${q(e)}"></i>
      <div class="grow">
        <p>${M}</p>
        <p class="secondary">${this.detailsOf(C).join(" \xB7 ")}</p>
      </div>
      <button
        class="round"
        aria-label="${o("notifications.dismiss")} ${M}"
        @click=${t=>this.dismiss(C,t)}
      >
        ${g(b1)}
      </button>
    </li>`}detailsOf(C){let[{urgent:V,left:M,pixels:r,owner:e}]=C,t=[M0(C)];return V&&t.push(o("notifications.urgent")),M!==null&&t.push(A3(M-(r1()-e.arrived))),C.length===1&&r?.length&&t.push(d3(r)),C.length>1?t.push(o("notifications.lights",{count:C.length})):this.lights.length>1&&t.push(e.name),t}async dismiss(C,V){z(V);try{await Promise.all(C.map(({owner:M,handle:r})=>N(this.hass,"dismiss",M.entityId,{notification:r})))}catch(M){V2(this,await W(this.hass,M))}}};t1.styles=[u,x`
      ol {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        margin: 8px 0 0;
        padding: 0;
      }
      li {
        padding: 4px;
        padding-inline-start: 12px;
        border-radius: 10px;
        background: var(--fill);
        line-height: 18px;
        font-variant-numeric: tabular-nums;
      }
      i {
        flex: none;
        width: 12px;
        height: 12px;
        border-radius: 50%;
        box-shadow: 0 0 0 2px var(--fill-strong);
      }
      button {
        color: var(--secondary-text-color);
      }
      .fold {
        width: 100%;
        height: 32px;
        margin: 4px 0 -4px;
        border-radius: 10px;
      }
    `],i([A({attribute:!1})],t1.prototype,"hass",2),i([A({attribute:!1})],t1.prototype,"lights",2),i([A({attribute:!1})],t1.prototype,"paused",2),i([b()],t1.prototype,"unfolded",2),t1=i([Z("lumissil-notifications")],t1)});function o0(L,H){let C=new Map,V=M=>H.includes(M.entityId)?M.entityId:M.light?.board?.id??(e1(M)===1?m7:M.entityId);for(let M of L){let r=C.get(V(M))??[];r.push(M),C.set(V(M),r)}return L.flatMap(M=>{let r=C.get(V(M))??[];return r.length<=p7?[{lights:[M],shape:O2(M.light,H.includes(M.entityId))}]:r[0]===M?[{lights:r,shape:x7(r)}]:[]})}function x7(L){let H=L.flatMap(({light:V})=>V?.board?.leds??[]);if(H.length)return H;let C=L.length>=v7;return M5(L.length,C?l7:n7)}var p7,m7,n7,l7,v7,a0=p(()=>{"use strict";Y1();g2();p7=4,m7="grid",n7=12,l7=16,v7=49});var s7,Z7,u7,Y,A0=p(()=>{"use strict";O();k();u2();y();Y1();g2();w();a0();s7=4,Z7=26,u7=200,Y=class extends v{constructor(){super(...arguments);this.lights=[];this.rings=[];this.picked="";this.paused=!1}render(){return d`<div class="stage">
      ${this.heading?d`<h2>${this.heading}</h2>`:m}
      ${o0(this.lights,this.rings).map(C=>this.renderPanel(C))}
    </div>`}renderPanel(C){let[V]=C.lights,M=C.lights.length>1,r=d`<lumissil-leds
      style=${P1({minHeight:this.heightOf(C)})}
      .lights=${C.lights}
      .shape=${C.shape}
      .picked=${M?this.picked:void 0}
      .paused=${this.paused}
    ></lumissil-leds>`;return!V||M||this.lights.length===1?d`<div class="panel ${this.widthClassOf(C)}">${r}</div>`:d`<button
      class="panel ${this.widthClassOf(C)}"
      title=${V.name}
      aria-pressed=${V.entityId===this.picked}
      @click=${()=>S(this,"pick",V.entityId)}
    >
      ${r}
      <span class="secondary ellipsis">${V.name}</span>
    </button>`}heightOf({shape:C}){if(!(!Array.isArray(C)||C.length===1))return`${Math.min((h2(C).height+2)*Z7,u7)}px`}widthClassOf({lights:C,shape:V}){if(V==="ring")return"square";if(C.reduce((t,a)=>t+e1(a),0)<=s7)return"dot";if(V==="row")return"long";let{width:r,height:e}=h2(V);return r<1.5*e?"square":"long"}};Y.styles=[u,x2,x`
      .stage {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
        padding: 4px;
      }
      h2 {
        flex-basis: 100%;
        padding: 6px 8px 0;
        font-size: 16px;
        font-weight: 500;
      }
      .panel {
        display: flex;
        flex: 1 1 76px;
        flex-direction: column;
        min-width: 0;
        border-radius: 9px;
      }
      lumissil-leds {
        flex: 1;
        width: 100%;
        min-height: 104px;
      }
      button lumissil-leds {
        min-height: 76px;
      }
      .square {
        flex-basis: 140px;
      }
      .square lumissil-leds {
        min-height: 140px;
      }
      .long {
        flex-basis: 100%;
      }
      button.long lumissil-leds {
        min-height: 44px;
      }
      span {
        width: 100%;
        padding: 0 6px 6px;
      }
      [aria-pressed="true"] {
        background: #ffffff08;
        box-shadow: inset 0 0 0 1px #ffffff26;
      }
      [aria-pressed="true"] span {
        color: inherit;
        font-weight: 500;
      }
    `],i([A({attribute:!1})],Y.prototype,"lights",2),i([A({attribute:!1})],Y.prototype,"rings",2),i([A({attribute:!1})],Y.prototype,"picked",2),i([A({attribute:!1})],Y.prototype,"heading",2),i([A({attribute:!1})],Y.prototype,"paused",2),Y=i([Z("lumissil-stage")],Y)});var S7,c7,h7,P2,d0=p(()=>{"use strict";C1();C2();S7={began:0,arrived:0},c7=1e3,h7=6,P2=class{constructor(H){this.host=H;this.views=new Map;this.subscriptions=new Map;this.onScreen=!1;this.frame=0;this.intersections=new IntersectionObserver(H=>{this.onScreen=H.at(-1)?.isIntersecting??!1,this.host.requestUpdate()});this.onVisibilityChange=()=>this.host.requestUpdate();H.addController(this)}get visible(){return(this.onScreen||this.host.designing)&&this.host.isConnected&&!document.hidden}view(H){return this.views.get(H)??S7}hostConnected(){this.intersections.observe(this.host),document.addEventListener("visibilitychange",this.onVisibilityChange)}hostDisconnected(){this.intersections.disconnect(),document.removeEventListener("visibilitychange",this.onVisibilityChange),this.hostUpdate()}hostUpdate(){let{hass:H,entityIds:C}=this.host;if(!H?.connected){this.subscriptions.clear(),this.views.clear();return}let V=this.visible&&H.config.components.includes(R),M=new Set(V?C:[]);for(let[r,{hasEffects:e,unsubscribe:t}]of this.subscriptions)M.has(r)&&(e||!this.needsEffects(r))||(this.subscriptions.delete(r),t.then(a=>a?.()).catch(()=>{}));for(let r of M)this.subscriptions.has(r)||this.subscribe(H,r)}needsEffects(H){return H===this.host.picked||this.host.entityIds.length<=h7}subscribe(H,C){let V=this.needsEffects(C),M={type:`${R}/watch`,entity_id:C,effects:V},r=a=>this.merge(C,a),e=H.connection.subscribeMessage(r,M,{resubscribe:!1}).catch(async a=>{let{code:l}=a;l==="unknown_command"?setTimeout(()=>this.retry(C,t),c7):l==="invalid_format"||l==="unauthorized"?this.merge(C,{light:null,clip:null}):this.merge(C,{light:null,clip:null},await W(H,a))}),t={hasEffects:V,unsubscribe:e};this.subscriptions.set(C,t)}retry(H,C){this.subscriptions.get(H)===C&&this.subscriptions.delete(H),this.host.requestUpdate()}merge(H,C,V){let M=r1(),r={...this.view(H),...C,error:V};C.elapsed!==void 0&&(r.began=Math.min(C.clip?M:r.began,M-C.elapsed)),C.light&&(r.arrived=M),this.views.set(H,r),cancelAnimationFrame(this.frame),this.frame=requestAnimationFrame(()=>this.host.requestUpdate())}}});var f7,i1,p0=p(()=>{"use strict";O();k();j2();P3();y();f();D1();w();$3();J3();i0();A0();d0();f7=["connected","config","language","localize","user","formatEntityAttributeValue"],i1=class extends v{constructor(){super(...arguments);this.picked="";this.designing=!1;this.config={entities:[]};this.watcher=new P2(this)}static getConfigForm(){return D3}static getStubConfig(C){T2(C);let V=Object.keys(C.states).filter(r=>E1(C,r));return{entities:[...V.filter(r=>C.states[r]?.state==="on"),...V].slice(0,1)}}setConfig(C){this.config=F3(C),this.entityIds.includes(this.picked)||(this.picked=this.entityIds[0]??"")}getCardSize(){return this.config.hide_effects?6:11}getGridOptions(){return{columns:12,min_columns:9}}get entityIds(){return this.config.entities}requestUpdate(...C){let[V,M]=C;V==="hass"&&this.looksTheSameWith(M)||super.requestUpdate(...C)}looksTheSameWith(C){let{hass:V}=this;return!C||!V||f7.some(M=>C[M]!==V[M])?!1:this.entityIds.every(M=>C.states[M]===V.states[M])}willUpdate(){this.hass&&T2(this.hass);let C=W5();C&&this.entityIds.includes(C)&&this.isConnected&&(this.picked=C,this.designing=!0)}render(){let{hass:C,picked:V,config:M}=this;if(!C)return m;let r=this.entityIds.map(t=>({...this.watcher.view(t),entityId:t,name:H1(C,t)})),e=r.length===1;return d`<ha-card>
        <lumissil-stage
          .lights=${r}
          .rings=${M.rings??[]}
          .picked=${V}
          .heading=${e?void 0:M.name}
          .paused=${!this.watcher.visible||this.designing}
          @pick=${({detail:t})=>this.picked=t}
        ></lumissil-stage>
        <lumissil-notifications
          .hass=${C}
          .lights=${r}
          .paused=${!this.watcher.visible}
        ></lumissil-notifications>
        <lumissil-controls
          .hass=${C}
          .entityId=${V}
          .name=${e&&M.name?M.name:H1(C,V)}
          .view=${this.watcher.view(V)}
          .hideEffects=${!!M.hide_effects}
          .showMaster=${!!M.show_master_brightness}
          @design=${()=>this.designing=!0}
        ></lumissil-controls>
      </ha-card>
      ${this.designing?this.renderDesigner(C):m}`}renderDesigner(C){return d`<lumissil-designer
      .hass=${C}
      .entityId=${this.picked}
      .view=${this.watcher.view(this.picked)}
      .ring=${this.config.rings?.includes(this.picked)??!1}
      @done=${()=>this.designing=!1}
    ></lumissil-designer>`}};i1.styles=[u,x`
      ha-card {
        height: 100%;
        padding: 8px;
      }
    `],i([A({attribute:!1})],i1.prototype,"hass",2),i([b()],i1.prototype,"picked",2),i([b()],i1.prototype,"designing",2),i([b()],i1.prototype,"config",2),i1=i([Z("lumissil-card")],i1)});var O7={};var m0,n0=p(()=>{"use strict";f();D1();p0();m0="lumissil-card";(window.customCards??=[]).push({type:m0,name:o("card.name"),description:o("card.description"),preview:!0,getEntitySuggestion:(L,H)=>E1(L,H)?{config:{type:`custom:${m0}`,entities:[H]}}:null})});var g7=["home-assistant","hc-main"];Promise.race(g7.map(L=>customElements.whenDefined(L))).then(async()=>{customElements.get("lumissil-card")||await Promise.resolve().then(()=>(n0(),O7))});
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
lit-html/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
