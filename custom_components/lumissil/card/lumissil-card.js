// Built from frontend/src by `npm run build`.
var G0=Object.defineProperty;var Q0=Object.getOwnPropertyDescriptor;var p=(M,H,C)=>()=>{if(C)throw C[0];try{return M&&(H=M(M=0)),H}catch(V){throw C=[V],V}};var t=(M,H,C,V)=>{for(var L=V>1?void 0:V?Q0(H,C):H,r=M.length-1,e;r>=0;r--)(e=M[r])&&(L=(V?e(H,C,L):e(L))||L);return V&&L&&G0(H,C,L),L};var l2,F5=p(()=>{l2={"card.name":"Lumissil LED","card.description":"Live LEDs, effects and a designer, or a legend of what each light means.","card.needs_lights":'Pick at least one light under "entities".',"card.not_lights":'"{option}" must be a list of lights, such as [light.hall, light.desk].',"card.not_boolean":'"{option}" must be true or false.',"card.not_view":'"view" must be controls or legend.',"card.not_chips":'"chips" must be a list of device IDs.',"card.gone":"{name} is gone: it has a new entity ID, was deleted or disabled, or is hidden from you. Edit the card to pick a light.","card.not_ours":"{name} is not a Lumissil light.","card.not_loaded":"The chip of {name} is not loaded. The integration's page says why.","card.unavailable":"The chip does not answer. The light comes back as soon as it does.","card.waiting":"Waiting for Home Assistant\u2026","view.controls":"Controls (the default)","view.legend":"Legend of alerts, gauges and statuses","editor.view":"View","editor.chips":"Chips of the legend (all, if none is picked)","editor.entities":"Lights","editor.name":"Name","editor.rings":"Draw these as rings","editor.show_master_brightness":"Show the master brightness","editor.hide_effects":"Hide the effects","editor.yaml_only":'The form needs lists under "entities", "chips" and "rings", and true or false for the switches.',"light.power":"Power","light.brightness":"Brightness","light.color":"Color","light.hue":"Hue","light.temperature":"Color temperature","light.showing":"Showing \u201C{name}\u201D","light.showing_more":"Showing \u201C{name}\u201D and {count} more","light.master":"Master brightness",percent:"{number} %",seconds:"{number} s",kelvin:"{number} K",failed:"That did not work. Check the connection to Home Assistant.","error.too_many_watches":"This page shows too many lights. Move some cards to another view.","error.unknown_chip":"A chip of this card no longer exists. Edit the card to pick its chips.","error.unknown_look":"That has just been edited or deleted.","effects.title":"Effects","effects.solid":"Solid","effects.design":"Design","notifications.title":"Notifications","notifications.unnamed":"Unnamed","notifications.trial":"Trying an effect","notifications.urgent":"Urgent","notifications.showing":"Showing","notifications.dark":"Gives no light","notifications.waiting":"Waiting","notifications.turns":"Taking turns","notifications.pixel":"Pixel {numbers}","notifications.pixels":"Pixels {numbers}","notifications.left":"{time} left","notifications.lights":"{count} lights","notifications.all":"Show all {count}","notifications.fewer":"Show fewer","notifications.dismiss":"Dismiss","legend.empty":"There are no alerts, gauges or statuses yet. Add them on the integration's page.","legend.none_raised":"No alert is raised","legend.one_raised":"1 alert is raised","legend.raised":"{count} alerts are raised","legend.on_pixel":"{place} can show:","legend.none_on_pixel":"Nothing uses {place}","legend.all":"Show all","legend.unfold":"Show {count} idle","legend.fold":"Hide {count} idle","legend.place":"{light}, {pixels}","legend.since":"since {time}","legend.look":"Look {number}","legend.other_value":"Any other value","legend.acknowledge":"Acknowledge","legend.turn_on":"Turn on","legend.turn_off":"Turn off","legend.show":"Show on LEDs","legend.edit":"Edit","legend.unseen":"Nothing shows: something urgent covers those pixels, or their chip is not loaded.","kind.alert":"Alert","kind.gauge":"Gauge","kind.status":"Status","status.idle":"Idle","status.waiting":"Waiting","status.acknowledged":"Acknowledged","status.no_value":"No value","status.off":"Turned off","status.stopped":"Stopped","status.raised":"Raised","status.showing":"Showing","sight.showing":"Showing","sight.taking_turns":"Taking turns","sight.hidden":"Hidden by {names}","sight.partly_hidden":"Partly hidden by {names}","sight.dark":"Gives no light","sight.unavailable":"The chip does not answer","problem.invalid_settings":"Its settings cannot be read","problem.feeds_itself":"It keeps setting itself off","problem.no_lights_left":"It has no lights left","problem.conditions_broken":"Its conditions fail","problem.triggers_broken":"Its triggers cannot be set up","problem.entity_gone":"Something that it watches is gone","problem.entity_missing":"An entity has been missing for a day","problem.unit_changed":"Its source has another unit now","problem.effect_gone":"Its effect is gone","played_by.chip":"The chip plays this by itself.","played_by.host":"Home Assistant plays this.","played_by.chip_would":"The chip can play this by itself.","played_by.host_would":"Home Assistant will play this.","played_by.refused_would":"This will be refused, unless \u201CPlayed by\u201D is Automatic.","played_by.chip_detail":"It goes on even while Home Assistant is down.","reason.no_engine":"This chip has no effects of its own.","reason.engine_off":"The chip's own effects are turned off in its options.","reason.requested":"The effect asks for that.","reason.flicker":"The chip cannot flicker.","reason.pixels":"The chip cannot move light along pixels or show a bar.","reason.steady":"It is a steady light.","reason.output":"The chip's own effects do not reach this output.","reason.times":"The chip has no steps near these times.","reason.colors":"The chip cannot show this list of colors.","reason.crossfade":"The chip cannot make this crossfade.","reason.pulses":"The chip cannot group pulses like this.","reason.count":"The chip cannot count this many cycles.","reason.dimmed":"The chip cannot play it this dim.","reason.dark":"It gives no light.","reason.neighbor":"Another light on the chip is in the way.","reason.in_step":"It must stay in step with other lights.","reason.fading":"The light is fading.","reason.handover":"The chip takes over when the next cycle begins.","designer.title":"Design an effect","designer.close":"Close","designer.start_from":"Start from","designer.shape":"Shape","designer.drag":"Drag the dots, or type the times","designer.no_times":"A flame flickers by itself, so it has no times to set.","designer.cycle":"One cycle takes {time}","designer.snap":"Snap to the chip's steps","designer.more":"More","designer.name":"Name","designer.new_name":"My effect","designer.try":"Try it","designer.stop":"Stop","designer.copy":"Copy YAML","designer.copied":"Copied","designer.save":"Save","designer.update":"Update","designer.saved":"Saved {name}","designer.delete":"Delete","designer.delete_named":"Delete {name}","designer.delete_question":"Delete {name}? Automations that use it will fail.","designer.not_saved":"{name} has already been deleted or renamed.","designer.cancel":"Cancel","designer.deleted":"Deleted {name}","trial.hidden":"Nothing of it shows, because \u201C{name}\u201D is on top.","trial.partly_hidden":"\u201C{name}\u201D hides it on some pixels.","trial.master":"Nothing shows, because the master brightness is 0 %.","trial.turns":"It takes turns with another notification.","colors.own":"The light's own","colors.color":"Color {number}","colors.add":"Add a color","colors.add_this":"Add {color}","colors.remove":"Remove color {number}","color.red":"Red","color.orange":"Orange","color.yellow":"Yellow","color.green":"Green","color.cyan":"Cyan","color.blue":"Blue","color.pink":"Pink","color.white":"White","field.colors":"Colors","field.rise":"Rise","field.hold":"Hold","field.fall":"Fall","field.gap":"Gap","field.crossfade":"Crossfade","field.pause":"Pause","field.delay":"Delay","field.pulses":"Pulses","field.repeat":"Repeat","field.duration":"Duration","field.brightness_pct":"Brightness","field.level":"Bar","field.level_to":"Bar at the end","field.motion":"Motion","field.engine":"Played by","empty.endless":"Endless","empty.own":"As set","empty.none":"None","motion.none":"None","motion.forward":"Forward","motion.backward":"Backward","motion.bounce":"Bounce","engine.auto":"Automatic","engine.chip":"The chip","engine.host":"Home Assistant"}});function J2(M){D5=M.localize}function u1(){return document.documentElement.lang||"en"}function Y(M){return M in l2}function o(M,H={}){let C=K0[M],V=C?D5?.(C):void 0;if(V)return V;let[L=""]=u1().split("-");return(E5[u1()]?.[M]??E5[L]?.[M]??l2[M]).replace(/\{(\w+)\}/g,(e,i)=>String(H[i]))}function T1(M){let H=M.toLocaleString(u1(),{maximumFractionDigits:2});return o("seconds",{number:H})}function C5(M){return o("percent",{number:Math.round(M)})}var E5,d1,K0,D5,O=p(()=>{"use strict";F5();E5={en:l2},d1="ui.components.color-picker.colors",K0={"light.power":"ui.card.media_player.power","light.brightness":"ui.card.light.brightness","light.color":"ui.dialogs.more_info_control.light.color","light.hue":"ui.card.light.hue","light.temperature":"ui.card.light.color_temperature","editor.name":"ui.common.name","editor.entities":"panel.light","notifications.title":"ui.notification_drawer.title","notifications.dismiss":"ui.card.persistent_notification.dismiss","legend.turn_on":"ui.card.common.turn_on","legend.turn_off":"ui.card.common.turn_off","legend.edit":"ui.common.edit","designer.close":"ui.common.close","designer.name":"ui.common.name","designer.stop":"ui.card.media_player.media_stop","designer.copied":"ui.common.copied","designer.save":"ui.common.save","designer.update":"ui.common.update","designer.delete":"ui.common.delete","designer.cancel":"ui.common.cancel","field.brightness_pct":"ui.card.light.brightness","field.duration":"ui.components.selectors.duration.duration","empty.none":"ui.common.none","motion.none":"ui.common.none","color.red":`${d1}.red`,"color.orange":`${d1}.orange`,"color.yellow":`${d1}.yellow`,"color.green":`${d1}.green`,"color.cyan":`${d1}.cyan`,"color.blue":`${d1}.blue`,"color.pink":`${d1}.pink`,"color.white":`${d1}.white`}});function J(M,H,C,V){return M.callWS({type:`${B}/${H}`,entity_id:C,...V})}async function E(M,H){let C=H,V=`error.${C.code}`;if(Y(V))return o(V);let L=C.message||o("failed"),{translation_domain:r,translation_key:e}=C;if(!r||!e)return L;let i=await M.loadBackendTranslation("exceptions",r),a=`component.${r}.exceptions.${e}.message`;return i(a,H5(C.translation_placeholders))||L}function H5(M={}){let H=V=>{let L=`field.${V}`;return Y(L)?o(L):V},C={...M};for(let V of["field","other"])C[V]&&(C[V]=C[V].replace(/\w+/g,H));return C}var B,_=p(()=>{"use strict";O();B="lumissil"});function v2(M,H,C){return q0.some(V=>M[V]!==H[V])?!1:C.every(V=>M.states[V]===H.states[V])}function S(M,H,C){M.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function c1(M,H){S(M,"hass-notification",{message:H})}function D(M,H){return(Object.hasOwn(M.states,H)?M.states[H]:void 0)?.attributes.friendly_name??H}function Y1(M,H,C,V){M.callService(H,C,V).catch(()=>{})}var q0,k=p(()=>{"use strict";q0=["connected","config","language","locale","localize","user","formatEntityAttributeValue"]});function x2(M,H,C){if(C.light===void 0)return o("card.waiting");let V=Object.hasOwn(M.states,H);if(C.light&&V)return;if(C.error)return C.error;let L=D(M,H);return V?o(J1(M,H)?"card.not_loaded":"card.not_ours",{name:L}):o("card.gone",{name:L})}function J1(M,H){return H.startsWith("light.")&&M.entities[H]?.platform===B}var C2=p(()=>{"use strict";_();k();O()});var s2,Z2,V5,$5,H2,_5,x,I5,L5,M5=p(()=>{s2=globalThis,Z2=s2.ShadowRoot&&(s2.ShadyCSS===void 0||s2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,V5=Symbol(),$5=new WeakMap,H2=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==V5)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(Z2&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=$5.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&$5.set(C,H))}return H}toString(){return this.cssText}},_5=M=>new H2(typeof M=="string"?M:M+"",void 0,V5),x=(M,...H)=>{let C=M.length===1?M[0]:H.reduce((V,L,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(L)+M[r+1],M[0]);return new H2(C,M,V5)},I5=(M,H)=>{if(Z2)M.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),L=s2.litNonce;L!==void 0&&V.setAttribute("nonce",L),V.textContent=C.cssText,M.appendChild(V)}},L5=Z2?M=>M:M=>M instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return _5(C)})(M):M});var j0,X0,Y0,J0,C7,H7,u2,N5,V7,L7,V2,L2,c2,W5,t1,M2=p(()=>{M5();M5();({is:j0,defineProperty:X0,getOwnPropertyDescriptor:Y0,getOwnPropertyNames:J0,getOwnPropertySymbols:C7,getPrototypeOf:H7}=Object),u2=globalThis,N5=u2.trustedTypes,V7=N5?N5.emptyScript:"",L7=u2.reactiveElementPolyfillSupport,V2=(M,H)=>M,L2={toAttribute(M,H){switch(H){case Boolean:M=M?V7:null;break;case Object:case Array:M=M==null?M:JSON.stringify(M)}return M},fromAttribute(M,H){let C=M;switch(H){case Boolean:C=M!==null;break;case Number:C=M===null?null:Number(M);break;case Object:case Array:try{C=JSON.parse(M)}catch{C=null}}return C}},c2=(M,H)=>!j0(M,H),W5={attribute:!0,type:String,converter:L2,reflect:!1,useDefault:!1,hasChanged:c2};Symbol.metadata??=Symbol("metadata"),u2.litPropertyMetadata??=new WeakMap;t1=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=W5){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),L=this.getPropertyDescriptor(H,V,C);L!==void 0&&X0(this.prototype,H,L)}}static getPropertyDescriptor(H,C,V){let{get:L,set:r}=Y0(this.prototype,H)??{get(){return this[C]},set(e){this[C]=e}};return{get:L,set(e){let i=L?.call(this);r?.call(this,e),this.requestUpdate(H,i,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??W5}static _$Ei(){if(this.hasOwnProperty(V2("elementProperties")))return;let H=H7(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(V2("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(V2("properties"))){let C=this.properties,V=[...J0(C),...C7(C)];for(let L of V)this.createProperty(L,C[L])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,L]of C)this.elementProperties.set(V,L)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let L=this._$Eu(C,V);L!==void 0&&this._$Eh.set(L,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let L of V)C.unshift(L5(L))}else H!==void 0&&C.push(L5(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return I5(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),L=this.constructor._$Eu(H,V);if(L!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:L2).toAttribute(C,V.type);this._$Em=H,r==null?this.removeAttribute(L):this.setAttribute(L,r),this._$Em=null}}_$AK(H,C){let V=this.constructor,L=V._$Eh.get(H);if(L!==void 0&&this._$Em!==L){let r=V.getPropertyOptions(L),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:L2;this._$Em=L;let i=e.fromAttribute(C,r.type);this[L]=i??this._$Ej?.get(L)??i,this._$Em=null}}requestUpdate(H,C,V,L=!1,r){if(H!==void 0){let e=this.constructor;if(L===!1&&(r=this[H]),V??=e.getPropertyOptions(H),!((V.hasChanged??c2)(r,C)||V.useDefault&&V.reflect&&r===this._$Ej?.get(H)&&!this.hasAttribute(e._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:L,wrapped:r},e){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,e??C??this[H]),r!==!0||e!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),L===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[L,r]of this._$Ep)this[L]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[L,r]of V){let{wrapped:e}=r,i=this[L];e!==!0||this._$AL.has(L)||i===void 0||this.C(L,void 0,r,i)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};t1.elementStyles=[],t1.shadowRootOptions={mode:"open"},t1[V2("elementProperties")]=new Map,t1[V2("finalized")]=new Map,L7?.({ReactiveElement:t1}),(u2.reactiveElementVersions??=[]).push("2.1.2")});function J5(M,H){if(!o5(M)||!M.hasOwnProperty("raw"))throw Error("invalid template strings array");return G5!==void 0?G5.createHTML(H):H}function g1(M,H,C=M,V){if(H===R)return H;let L=V!==void 0?C._$Co?.[V]:C._$Cl,r=t2(H)?void 0:H._$litDirective$;return L?.constructor!==r&&(L?._$AO?.(!1),r===void 0?L=void 0:(L=new r(M),L._$AT(M,C,V)),V!==void 0?(C._$Co??=[])[V]=L:C._$Cl=L),L!==void 0&&(H=g1(M,L._$AS(M,H.values),L,V)),H}var e5,U5,S2,G5,t5,i1,i5,M7,f1,e2,t2,o5,X5,r5,r2,Q5,z5,S1,K5,q5,Y5,a5,d,k2,f4,R,n,j5,h1,C3,i2,h2,R1,O1,f2,g2,O2,b2,H3,r7,V3,o1=p(()=>{e5=globalThis,U5=M=>M,S2=e5.trustedTypes,G5=S2?S2.createPolicy("lit-html",{createHTML:M=>M}):void 0,t5="$lit$",i1=`lit$${Math.random().toFixed(9).slice(2)}$`,i5="?"+i1,M7=`<${i5}>`,f1=document,e2=()=>f1.createComment(""),t2=M=>M===null||typeof M!="object"&&typeof M!="function",o5=Array.isArray,X5=M=>o5(M)||typeof M?.[Symbol.iterator]=="function",r5=`[ 	
\f\r]`,r2=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Q5=/-->/g,z5=/>/g,S1=RegExp(`>|${r5}(?:([^\\s"'>=/]+)(${r5}*=${r5}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),K5=/'/g,q5=/"/g,Y5=/^(?:script|style|textarea|title)$/i,a5=M=>(H,...C)=>({_$litType$:M,strings:H,values:C}),d=a5(1),k2=a5(2),f4=a5(3),R=Symbol.for("lit-noChange"),n=Symbol.for("lit-nothing"),j5=new WeakMap,h1=f1.createTreeWalker(f1,129);C3=(M,H)=>{let C=M.length-1,V=[],L,r=H===2?"<svg>":H===3?"<math>":"",e=r2;for(let i=0;i<C;i++){let a=M[i],l,s,m=-1,c=0;for(;c<a.length&&(e.lastIndex=c,s=e.exec(a),s!==null);)c=e.lastIndex,e===r2?s[1]==="!--"?e=Q5:s[1]!==void 0?e=z5:s[2]!==void 0?(Y5.test(s[2])&&(L=RegExp("</"+s[2],"g")),e=S1):s[3]!==void 0&&(e=S1):e===S1?s[0]===">"?(e=L??r2,m=-1):s[1]===void 0?m=-2:(m=e.lastIndex-s[2].length,l=s[1],e=s[3]===void 0?S1:s[3]==='"'?q5:K5):e===q5||e===K5?e=S1:e===Q5||e===z5?e=r2:(e=S1,L=void 0);let h=e===S1&&M[i+1].startsWith("/>")?" ":"";r+=e===r2?a+M7:m>=0?(V.push(l),a.slice(0,m)+t5+a.slice(m)+i1+h):a+i1+(m===-2?i:h)}return[J5(M,r+(M[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},i2=class M{constructor({strings:H,_$litType$:C},V){let L;this.parts=[];let r=0,e=0,i=H.length-1,a=this.parts,[l,s]=C3(H,C);if(this.el=M.createElement(l,V),h1.currentNode=this.el.content,C===2||C===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(L=h1.nextNode())!==null&&a.length<i;){if(L.nodeType===1){if(L.hasAttributes())for(let m of L.getAttributeNames())if(m.endsWith(t5)){let c=s[e++],h=L.getAttribute(m).split(i1),P=/([.?@])?(.*)/.exec(c);a.push({type:1,index:r,name:P[2],strings:h,ctor:P[1]==="."?f2:P[1]==="?"?g2:P[1]==="@"?O2:O1}),L.removeAttribute(m)}else m.startsWith(i1)&&(a.push({type:6,index:r}),L.removeAttribute(m));if(Y5.test(L.tagName)){let m=L.textContent.split(i1),c=m.length-1;if(c>0){L.textContent=S2?S2.emptyScript:"";for(let h=0;h<c;h++)L.append(m[h],e2()),h1.nextNode(),a.push({type:2,index:++r});L.append(m[c],e2())}}}else if(L.nodeType===8)if(L.data===i5)a.push({type:2,index:r});else{let m=-1;for(;(m=L.data.indexOf(i1,m+1))!==-1;)a.push({type:7,index:r}),m+=i1.length-1}r++}}static createElement(H,C){let V=f1.createElement("template");return V.innerHTML=H,V}};h2=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,L=(H?.creationScope??f1).importNode(C,!0);h1.currentNode=L;let r=h1.nextNode(),e=0,i=0,a=V[0];for(;a!==void 0;){if(e===a.index){let l;a.type===2?l=new R1(r,r.nextSibling,this,H):a.type===1?l=new a.ctor(r,a.name,a.strings,this,H):a.type===6&&(l=new b2(r,this,H)),this._$AV.push(l),a=V[++i]}e!==a?.index&&(r=h1.nextNode(),e++)}return h1.currentNode=f1,L}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},R1=class M{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,L){this.type=2,this._$AH=n,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=L,this._$Cv=L?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=g1(this,H,C),t2(H)?H===n||H==null||H===""?(this._$AH!==n&&this._$AR(),this._$AH=n):H!==this._$AH&&H!==R&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):X5(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==n&&t2(this._$AH)?this._$AA.nextSibling.data=H:this.T(f1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,L=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=i2.createElement(J5(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===L)this._$AH.p(C);else{let r=new h2(L,this),e=r.u(this.options);r.p(C),this.T(e),this._$AH=r}}_$AC(H){let C=j5.get(H.strings);return C===void 0&&j5.set(H.strings,C=new i2(H)),C}k(H){o5(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,L=0;for(let r of H)L===C.length?C.push(V=new M(this.O(e2()),this.O(e2()),this,this.options)):V=C[L],V._$AI(r),L++;L<C.length&&(this._$AR(V&&V._$AB.nextSibling,L),C.length=L)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=U5(H).nextSibling;U5(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},O1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,L,r){this.type=1,this._$AH=n,this._$AN=void 0,this.element=H,this.name=C,this._$AM=L,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=n}_$AI(H,C=this,V,L){let r=this.strings,e=!1;if(r===void 0)H=g1(this,H,C,0),e=!t2(H)||H!==this._$AH&&H!==R,e&&(this._$AH=H);else{let i=H,a,l;for(H=r[0],a=0;a<r.length-1;a++)l=g1(this,i[V+a],C,a),l===R&&(l=this._$AH[a]),e||=!t2(l)||l!==this._$AH[a],l===n?H=n:H!==n&&(H+=(l??"")+r[a+1]),this._$AH[a]=l}e&&!L&&this.j(H)}j(H){H===n?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},f2=class extends O1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===n?void 0:H}},g2=class extends O1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==n)}},O2=class extends O1{constructor(H,C,V,L,r){super(H,C,V,L,r),this.type=5}_$AI(H,C=this){if((H=g1(this,H,C,0)??n)===R)return;let V=this._$AH,L=H===n&&V!==n||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,r=H!==n&&(V===n||L);L&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},b2=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){g1(this,H)}},H3={M:t5,P:i1,A:i5,C:1,L:C3,R:h2,D:X5,V:g1,I:R1,H:O1,N:g2,U:O2,B:f2,F:b2},r7=e5.litHtmlPolyfillSupport;r7?.(i2,R1),(e5.litHtmlVersions??=[]).push("3.3.3");V3=(M,H,C)=>{let V=C?.renderBefore??H,L=V._$litPart$;if(L===void 0){let r=C?.renderBefore??null;V._$litPart$=L=new R1(H.insertBefore(e2(),r),r,void 0,C??{})}return L._$AI(M),L}});var A5,v,e7,L3=p(()=>{M2();M2();o1();o1();A5=globalThis,v=class extends t1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=V3(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return R}};v._$litElement$=!0,v.finalized=!0,A5.litElementHydrateSupport?.({LitElement:v});e7=A5.litElementPolyfillSupport;e7?.({LitElement:v});(A5.litElementVersions??=[]).push("4.2.2")});var M3=p(()=>{});var b=p(()=>{M2();o1();L3();M3()});var Z,r3=p(()=>{Z=M=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(M,H)}):customElements.define(M,H)}});function A(M){return(H,C)=>typeof C=="object"?i7(M,H,C):((V,L,r)=>{let e=L.hasOwnProperty(r);return L.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(L,r):void 0})(M,H,C)}var t7,i7,d5=p(()=>{M2();t7={attribute:!0,type:String,converter:L2,reflect:!1,hasChanged:c2},i7=(M=t7,H,C)=>{let{kind:V,metadata:L}=C,r=globalThis.litPropertyMetadata.get(L);if(r===void 0&&globalThis.litPropertyMetadata.set(L,r=new Map),V==="setter"&&((M=Object.create(M)).wrapped=!0),r.set(C.name,M),V==="accessor"){let{name:e}=C;return{set(i){let a=H.get.call(this);H.set.call(this,i),this.requestUpdate(e,a,M,!0,i)},init(i){return i!==void 0&&this.C(e,void 0,M,i),i}}}if(V==="setter"){let{name:e}=C;return function(i){let a=this[e];H.call(this,i),this.requestUpdate(e,a,M,!0,i)}}throw Error("Unsupported decorator location: "+V)}});function f(M){return A({...M,state:!0,attribute:!1})}var e3=p(()=>{d5();});var t3=p(()=>{});var b1,F1=p(()=>{b1=(M,H,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof H!="object"&&Object.defineProperty(M,H,C),C)});function I(M,H){return(C,V,L)=>{let r=e=>e.renderRoot?.querySelector(M)??null;if(H){let{get:e,set:i}=typeof V=="object"?C:L??(()=>{let a=Symbol();return{get(){return this[a]},set(l){this[a]=l}}})();return b1(C,V,{get(){let a=e.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&i.call(this,a)),a}})}return b1(C,V,{get(){return r(this)}})}}var i3=p(()=>{F1();});var o3=p(()=>{F1();});var a3=p(()=>{F1();});var A3=p(()=>{F1();});var d3=p(()=>{F1();});var y=p(()=>{r3();d5();e3();t3();i3();o3();a3();A3();d3()});function y2(){return history.state?.lumissilDesigner}function p3(){return p5?void 0:y2()}var p5,w2,n5=p(()=>{"use strict";p5=0;w2=class{constructor(H,C){this.host=H;this.onBack=C;this.onPopState=()=>{y2()||this.onBack()};H.addController(this)}hostConnected(){p5++,!history.state?.dialog&&(y2()||history.pushState({lumissilDesigner:this.host.entityId},""),addEventListener("popstate",this.onPopState))}hostDisconnected(){p5--,removeEventListener("popstate",this.onPopState)}leaveEntry(){y2()&&(history.replaceState(null,""),history.back())}}});var E1,n3,m3,l3,v3,P2,x3,D1,s3,Z3,u3,c3,S3,B2,h3,T2,f3,G=p(()=>{E1="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",n3="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",m3="M6.45,17.45L1,12L6.45,6.55L7.86,7.96L4.83,11H19.17L16.14,7.96L17.55,6.55L23,12L17.55,17.45L16.14,16.04L19.17,13H4.83L7.86,16.04L6.45,17.45Z",l3="M4,11V13H16L10.5,18.5L11.92,19.92L19.84,12L11.92,4.08L10.5,5.5L16,11H4Z",v3="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",P2="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",x3="M6,4H18V5H21V7H18V9H21V11H18V13H21V15H18V17H21V19H18V20H6V19H3V17H6V15H3V13H6V11H3V9H6V7H3V5H6V4M11,15V18H12V15H11M13,15V18H14V15H13M15,15V18H16V15H15Z",D1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",s3="M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z",Z3="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",u3="M21.8,13H20V21H13V17.67L15.79,14.88L16.5,15C17.66,15 18.6,14.06 18.6,12.9C18.6,11.74 17.66,10.8 16.5,10.8A2.1,2.1 0 0,0 14.4,12.9L14.5,13.61L13,15.13V9.65C13.66,9.29 14.1,8.6 14.1,7.8A2.1,2.1 0 0,0 12,5.7A2.1,2.1 0 0,0 9.9,7.8C9.9,8.6 10.34,9.29 11,9.65V15.13L9.5,13.61L9.6,12.9A2.1,2.1 0 0,0 7.5,10.8A2.1,2.1 0 0,0 5.4,12.9A2.1,2.1 0 0,0 7.5,15L8.21,14.88L11,17.67V21H4V13H2.25C1.83,13 1.42,13 1.42,12.79C1.43,12.57 1.85,12.15 2.28,11.72L11,3C11.33,2.67 11.67,2.33 12,2.33C12.33,2.33 12.67,2.67 13,3L17,7V6H19V9L21.78,11.78C22.18,12.18 22.59,12.59 22.6,12.8C22.6,13 22.2,13 21.8,13M7.5,12A0.9,0.9 0 0,1 8.4,12.9A0.9,0.9 0 0,1 7.5,13.8A0.9,0.9 0 0,1 6.6,12.9A0.9,0.9 0 0,1 7.5,12M16.5,12C17,12 17.4,12.4 17.4,12.9C17.4,13.4 17,13.8 16.5,13.8A0.9,0.9 0 0,1 15.6,12.9A0.9,0.9 0 0,1 16.5,12M12,6.9C12.5,6.9 12.9,7.3 12.9,7.8C12.9,8.3 12.5,8.7 12,8.7C11.5,8.7 11.1,8.3 11.1,7.8C11.1,7.3 11.5,6.9 12,6.9Z",c3="M3,7V13A9,9 0 0,0 12,22A9,9 0 0,0 21,13V7H17V13A5,5 0 0,1 12,18A5,5 0 0,1 7,13V7M17,5H21V2H17M3,5H7V2H3",S3="M20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18,2.9 17.35,2.9 16.96,3.29L15.12,5.12L18.87,8.87M3,17.25V21H6.75L17.81,9.93L14.06,6.18L3,17.25Z",B2="M8,5.14V19.14L19,12.14L8,5.14Z",h3="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",T2="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",f3="M18,18H6V6H18V18Z"});function g(M){return d`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${M} /></svg>`}var Q=p(()=>{"use strict";b()});function g3(M){return!!M&&Math.max(...M.slice(1))>=o7}function a7([,...M]){return`color-mix(in srgb, rgb(${M.map(C=>Math.round(255*C/Math.max(...M))).join(" ")}) 78%, var(--secondary-text-color))`}var o7,k1,R2=p(()=>{"use strict";b();y();o7=12;k1=class extends v{constructor(){super(...arguments);this.track=[];this.colored=!1}render(){let C=this.track.at(-1)?.[0]||1,V=Math.max(1,...this.track.flatMap(([,...e])=>e)),L=this.track.map(([e,...i])=>`${100*e/C},${100-100*Math.max(...i)/V}`).join(" "),r=this.colored?"url(#colors)":"currentColor";return d`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="colors" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored?this.renderStops(C):[]}
      </linearGradient>
      <polygon points="0,100 ${L} 100,100" fill=${r} />
      <polyline points=${L} stroke=${r} />
    </svg>`}renderStops(C){return this.track.flatMap((V,L)=>(g3(V)?[V]:[this.track[L-1],this.track[L+1]]).filter(g3).map(e=>k2`<stop offset=${V[0]/C} stop-color=${a7(e)} />`))}};k1.styles=x`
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
  `,t([A({attribute:!1})],k1.prototype,"track",2),t([A({attribute:!1})],k1.prototype,"colored",2),k1=t([Z("lumissil-picture")],k1)});var u,$1,F2,w=p(()=>{"use strict";b();u=x`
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
  .fold {
    width: 100%;
    height: 36px;
    margin: 4px 0 -4px;
    border-radius: 10px;
  }
  .message {
    padding: 10px 12px;
    border-radius: 10px;
    background: var(--fill);
  }
  @media (hover: hover) {
    button:enabled:hover {
      box-shadow: inset 0 0 0 100px var(--fill);
    }
  }
`,$1=x`
  .stage {
    border-radius: 12px;
    background: radial-gradient(120% 140% at 50% 0, #1b202b, #0b0d12);
    color: #e6e9ef;
    --secondary-text-color: #a0a8b8;
  }
`,F2=x`
  button {
    position: absolute;
    aspect-ratio: 1;
    translate: -50% -50%;
    border-radius: 50%;
  }
  [aria-pressed="true"] {
    border: 2px solid #ffffffd0;
  }
`});function o2(M,H,C,V){let L=M.states[H];return C===_1?o("effects.solid"):!L||V.some(r=>r.saved&&r.name===C)?C:M.formatEntityAttributeValue(L,"effect",C)}var _1,A7,C1,m5=p(()=>{"use strict";G();b();y();k();O();Q();R2();w();_1="off",A7={forward:l3,backward:n3,bounce:m3};C1=class extends v{constructor(){super(...arguments);this.entityId="";this.effects=[];this.disabled=!1}firstUpdated(){let C=this.renderRoot.querySelector("[aria-pressed=true]");requestAnimationFrame(()=>this.scrollLeft=(C?.offsetLeft??0)-this.clientWidth/2)}render(){return this.effects.map(C=>{let V=o2(this.hass,this.entityId,C.name,this.effects),L=A7[C.draft.motion];return d`<button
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
          ${L?g(L):n}
        </div>
        <div class="name">${V}</div>
      </button>`})}};C1.styles=[u,x`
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
    `],t([A({attribute:!1})],C1.prototype,"hass",2),t([A({attribute:!1})],C1.prototype,"entityId",2),t([A({attribute:!1})],C1.prototype,"effects",2),t([A({attribute:!1})],C1.prototype,"current",2),t([A({attribute:!1})],C1.prototype,"disabled",2),C1=t([Z("lumissil-effect-tiles")],C1)});function F(M){if(!M.detail)return;let H=new AbortController,C=V=>{if(V.timeStamp-M.timeStamp>700){H.abort();return}let L="changedTouches"in V?V.changedTouches[0]:V;!L||Math.hypot(L.clientX-M.clientX,L.clientY-M.clientY)>30||(V.cancelable&&V.preventDefault(),V.stopPropagation())};for(let V of d7)addEventListener(V,C,{capture:!0,signal:H.signal})}var d7,y1=p(()=>{"use strict";d7=["pointerdown","mousedown","touchend","click"]});var H1,O3=p(()=>{"use strict";G();b();y();_();k();O();Q();y1();w();H1=class extends v{constructor(){super(...arguments);this.entityId="";this.name="";this.asking=!1}willUpdate(C){C.has("name")&&(this.asking=!1),C.has("asking")&&(this.error=void 0)}updated(C){C.get("asking")===void 0||C.has("name")||this.renderRoot.querySelector("button")?.focus()}render(){let{name:C}=this;return this.asking?d`<div class="row question">
      <p class="grow" role="alert">${this.error??o("designer.delete_question",{name:C})}</p>
      <button class="pill" @click=${this.toggleQuestion}>${o("designer.cancel")}</button>
      <button class="pill danger" @click=${this.deleteEffect}>${o("designer.delete")}</button>
    </div>`:d`<button class="row offer" @click=${this.toggleQuestion}>
        ${g(Z3)}
        <span>${o("designer.delete_named",{name:C})}</span>
      </button>`}toggleQuestion(C){F(C),this.asking=!this.asking}async deleteEffect(C){F(C);try{let{hass:V,entityId:L,name:r}=this,{deleted:e}=await J(V,"delete",L,{name:r});e?S(this,"deleted"):this.error=o("designer.not_saved",{name:r})}catch(V){this.error=await E(this.hass,V)}}};H1.styles=[u,x`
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
    `],t([A({attribute:!1})],H1.prototype,"hass",2),t([A({attribute:!1})],H1.prototype,"entityId",2),t([A({attribute:!1})],H1.prototype,"name",2),t([f()],H1.prototype,"asking",2),t([f()],H1.prototype,"error",2),H1=t([Z("lumissil-delete-button")],H1)});var p7,w1,b3=p(()=>{"use strict";b();y();k();O();w();p7={motion:["motion.none","motion.forward","motion.backward","motion.bounce"],engine:["engine.auto","engine.chip","engine.host"]},w1=class extends v{constructor(){super(...arguments);this.field="motion";this.value=""}render(){return d`<h3 id="title">${o(`field.${this.field}`)}</h3>
      <div role="group" aria-labelledby="title">
        ${p7[this.field].map(C=>{let[,V]=C.split(".");return d`<button
            aria-pressed=${V===this.value}
            @click=${()=>S(this,"edit",{[this.field]:V})}
          >
            ${o(C)}
          </button>`})}
      </div>`}};w1.styles=[u,x`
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
    `],t([A()],w1.prototype,"field",2),t([A({attribute:!1})],w1.prototype,"value",2),w1=t([Z("lumissil-choice")],w1)});function V1(M){return`#${M.map(H=>H.toString(16).padStart(2,"0")).join("")}`}var E2,a2=p(()=>{"use strict";E2=[["color.red",[255,0,0]],["color.orange",[255,136,0]],["color.yellow",[255,220,0]],["color.green",[0,255,0]],["color.cyan",[0,255,255]],["color.blue",[0,0,255]],["color.pink",[255,0,170]],["color.white",[255,255,255]]]});function m7(M){if(M.startsWith("#"))return M;let[H=0,C=0,V=0,L=0]=M.split(",").map(Number),r=e=>Math.min(e+L,255);return V1([r(H),r(C),r(V)])}var n7,I1,k3=p(()=>{"use strict";G();b();y();k();O();Q();a2();w();n7=16;I1=class extends v{constructor(){super(...arguments);this.colors=[]}render(){let{colors:C}=this;return d`<div class="row">
        <h3 class="grow">${o("field.colors")}</h3>
        <div class="palette" role="group" aria-label=${o("colors.add")}>
          ${E2.map(([V,L])=>d`<button
                title=${o("colors.add_this",{color:o(V)})}
                ?disabled=${C.length>=n7}
                @click=${()=>this.setColors([...C,V1(L)])}
              >
                <i style="background: ${V1(L)}">${g(h3)}</i>
              </button>`)}
        </div>
      </div>
      <div class="row chosen">
        ${C.map((V,L)=>this.renderColor(V,L))}
        ${C.length?n:d`<span class="own">${o("colors.own")}</span>`}
      </div>`}renderColor(C,V){let L=V+1;return d`<div class="row chip">
      <input
        type="color"
        aria-label=${o("colors.color",{number:L})}
        .value=${m7(C)}
        @input=${r=>this.setColors(this.colors.with(V,r.target.value))}
      />
      <button
        class="round"
        aria-label=${o("colors.remove",{number:L})}
        @click=${()=>this.setColors(this.colors.toSpliced(V,1))}
      >
        ${g(D1)}
      </button>
    </div>`}setColors(C){S(this,"edit",{colors:C.length?C:void 0})}};I1.styles=[u,x`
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
    `],t([A({attribute:!1})],I1.prototype,"colors",2),I1=t([Z("lumissil-colors")],I1)});var N1,l5=p(()=>{"use strict";N1=class{constructor(H){this.start=H;this.isDecided=H.pointerType==="mouse"}follows({clientX:H,clientY:C}){let V=Math.abs(H-this.start.clientX),L=Math.abs(C-this.start.clientY);return V>=8&&V>L&&(this.isDecided=!0),this.isDecided}countsAt(H){return this.follows(H)||Math.abs(H.clientY-this.start.clientY)<8}}});var v5,w3,y3,l7,p1,x5=p(()=>{"use strict";b();y();k();O();w();v5=3600,w3={unit:"seconds",min:0},y3={unit:"percent",min:0,empty:"empty.none"},l7={pulses:{min:1},repeat:{min:0,empty:"empty.endless"},duration:{...w3,empty:"empty.endless"},brightness_pct:{unit:"percent",min:1,empty:"empty.own"},level:y3,level_to:y3},p1=class extends v{constructor(){super(...arguments);this.field="rise"}get format(){return l7[this.field]??w3}updated(C){(C.has("field")||this.typedValue()!==this.value)&&this.showValue()}render(){let{unit:C,min:V,empty:L}=this.format;return d`<label>
      <div class="secondary">${o(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${V}
          step=${C==="seconds"?"any":1}
          placeholder=${L?o(L):V}
          @input=${()=>S(this,"edit",{[this.field]:this.typedValue()})}
          @blur=${this.showValue}
        />
        <span class="secondary" aria-hidden="true">${C&&o(C,{number:""})}</span>
      </div>
    </label>`}typedValue(){let{min:C,empty:V}=this.format,L=this.input.valueAsNumber;return Number.isNaN(L)?V?void 0:C:L}showValue(){let C=this.field==="repeat"&&!this.value;this.input.value=C?"":String(this.value??"")}};p1.styles=[u,x`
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
      input:not(:hover, :focus) {
        appearance: textfield;
      }
      input:not(:hover, :focus)::-webkit-inner-spin-button {
        display: none;
      }
    `],t([A({attribute:!1})],p1.prototype,"field",2),t([A({attribute:!1})],p1.prototype,"value",2),t([I("input")],p1.prototype,"input",2),p1=t([Z("lumissil-number-box")],p1)});function s5(M){let H=10**Math.floor(Math.log10(M));return([1,2,5].find(C=>C*H>=M)??10)*H}var v7,x7,s7,Z7,u7,P1,P3=p(()=>{"use strict";b();y();k();O();l5();w();x5();v7=[["rise",!0],["hold",!0],["fall",!1],["gap",!1]],x7=[["hold",!0],["crossfade",!0]],s7=1.3,Z7=1,u7={ArrowRight:1,ArrowUp:1,ArrowLeft:-1,ArrowDown:-1,PageUp:10,PageDown:-10};P1=class extends v{get parts(){return this.draft.crossfade?x7:v7}get span(){let H=this.parts.reduce((C,[V])=>C+this.seconds(V),0);return this.drag?Math.max(this.drag.span,H):Math.max(H*s7,Z7)}seconds(H){return this.draft[H]??0}render(){let{span:H}=this,C=0,V=this.parts.map(([i,a])=>(C+=this.seconds(i),{field:i,x:100*C/H,y:a?0:100})),L=`0,${this.draft.crossfade?0:100} ${V.map(({x:i,y:a})=>`${i},${a}`).join(" ")}`,r=s5(H/6),e=[...Array(Math.floor(H/r)+1).keys()].map(i=>i*r);return d`<div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${e.map(i=>k2`<path d="M${100*i/H},0v100" />`)}
        <path d="M0,100h100" />
        <polygon points="0,100 ${L} ${V.at(-1)?.x},100" />
        <polyline points=${L} />
      </svg>
      ${e.map(i=>d`<span class="secondary tick" style="left: ${100*i/H}%">${T1(i)}</span>`)}
      ${V.map(({field:i,x:a,y:l},s)=>{let m=V[s-1],c=m?.y===l?`max(${a}%, ${m.x}% + 26px)`:`${a}%`;return this.renderHandle(i,`left: ${c}; top: ${l}%`)})}
    </div>`}renderHandle(H,C){let V=o(`field.${H}`),L=this.seconds(H);return d`<div
      class="handle"
      role="slider"
      tabindex="0"
      style=${C}
      aria-label=${V}
      aria-valuemin="0"
      aria-valuemax=${v5}
      aria-valuenow=${L}
      aria-valuetext=${T1(L)}
      @pointerdown=${r=>this.startDrag(r,H)}
      @pointermove=${this.onDrag}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${r=>this.onKey(r,H)}
    >
      <b>${V} ${T1(L)}</b>
    </div>`}startDrag(H,C){H.currentTarget.setPointerCapture(H.pointerId),this.drag={field:C,pointer:new N1(H),seconds:this.seconds(C),span:this.span}}onDrag(H){let C=H.currentTarget.parentElement?.clientWidth;if(!this.drag?.pointer.follows(H)||!C)return;let{field:V,pointer:L,seconds:r,span:e}=this.drag,i=(H.clientX-L.start.clientX)/C;this.setTime(V,r+i*e,s5(e/300))}onKey(H,C){let V=u7[H.key];if(!V)return;H.preventDefault();let L=s5(this.span/100);this.setTime(C,this.seconds(C)+V*L,L)}setTime(H,C,V){let L=H==="crossfade"?V:0,r=Math.min(Math.max(Math.round(C/V)*V,L),v5);S(this,"edit",{[H]:Number(r.toFixed(3))})}};P1.styles=[u,x`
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
    `],t([A({attribute:!1})],P1.prototype,"draft",2),t([f()],P1.prototype,"drag",2),P1=t([Z("lumissil-curve-editor")],P1)});var n1,B3=p(()=>{"use strict";b();y();O();w();b3();k3();P3();x5();n1=class extends v{constructor(){super(...arguments);this.hasColor=!1;this.hasPixels=!1}render(){let{draft:C}=this,V=C.rise!==void 0;return d`<div class="row">
        <h3 class="grow">${o("designer.shape")}</h3>
        <span class="secondary">${V?o("designer.drag"):n}</span>
      </div>
      ${V?d`<lumissil-curve-editor .draft=${C}></lumissil-curve-editor>
              ${this.renderBoxes("rise","hold","fall","gap")}
              ${this.renderBoxes("pulses","pause","repeat","crossfade")}`:d`<p class="secondary">${o("designer.no_times")}</p>
              ${this.renderBoxes("pulses","repeat")}`}
      ${this.hasColor?d`<lumissil-colors .colors=${C.colors??[]}></lumissil-colors>`:n}
      ${this.hasPixels?d`<lumissil-choice field="motion" .value=${C.motion}></lumissil-choice>`:n}
      <details>
        <summary>${o("designer.more")}</summary>
        ${this.renderBoxes("brightness_pct","delay","duration")}
        ${this.renderBoxes("level","level_to")}
        <lumissil-choice field="engine" .value=${C.engine}></lumissil-choice>
      </details>`}renderBoxes(...C){return d`<div class="boxes">
      ${C.map(V=>d`<lumissil-number-box .field=${V} .value=${this.draft[V]}></lumissil-number-box>`)}
    </div>`}};n1.styles=[u,x`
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
    `],t([A({attribute:!1})],n1.prototype,"draft",2),t([A({attribute:!1})],n1.prototype,"hasColor",2),t([A({attribute:!1})],n1.prototype,"hasPixels",2),n1=t([Z("lumissil-fields")],n1)});function B1(M,{name:H,trial:C}){return C?o("notifications.trial"):H?D(M,H):o("notifications.unnamed")}function D2(M){let H=Math.max(Math.ceil(M),0),C=Math.floor(H/3600),V=Math.floor(H/60)%60,L=e=>String(e).padStart(2,"0"),r=`${C?`${C}:${L(V)}`:V}:${L(H%60)}`;return o("notifications.left",{time:r})}function W1(M){let H=M.filter(r=>!M.includes(r-1)),C=M.filter(r=>!M.includes(r+1)),V=H.map((r,e)=>r===C[e]?r:`${r}\u2013${C[e]}`),L=M.length===1?"notifications.pixel":"notifications.pixels";return o(L,{numbers:V.join(", ")})}function T3(M,H){let C=H.notifications.find(r=>r.trial);if(!C)return;let L=H.notifications.slice(0,H.notifications.indexOf(C)).find(({showing:r,takes_turns:e})=>r&&(!e||!C.takes_turns));if(L){let r=B1(M,L);return o(C.showing?"trial.partly_hidden":"trial.hidden",{name:r})}return H.master?C.takes_turns?o("trial.turns"):void 0:o("trial.master")}var U1=p(()=>{"use strict";k();O()});async function R3(M,H){if(isSecureContext)return navigator.clipboard.writeText(M);let C=H.appendChild(document.createElement("textarea"));C.value=M,C.select();let V=document.execCommand("copy");if(C.remove(),!V)throw new Error}var F3=p(()=>{"use strict"});var c7,T,E3=p(()=>{"use strict";G();b();y();_();k();O();Q();U1();y1();w();F3();c7=400,T=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.invalid=!1;this.name="";this.copied=!1;this.busy=!1;this.tryDraft=async()=>{await this.send("try",{draft:this.draft}),this.previewer.rewind()};this.copyYaml=async()=>{let C=await this.previewer.latest();C&&await R3(C.yaml,this.form),this.copied=!!C};this.save=async()=>{let{draft:C,overwrites:V}=this,L=V?this.savedName:this.name.trim(),{error:r}=await this.send("save",{draft:C,name:L,update:V});if(r){let e=await this.hass.loadBackendTranslation("config_subentries",B),i=`component.${B}.config_subentries.effect.error.${r.key}`;this.error=e(i,H5(r.facts))||o("failed");return}S(this,"saved",L)}}get trial(){return this.view.light?.notifications.find(C=>C.trial)}get overwrites(){return this.name.trim()===this.savedName?.trim()}willUpdate(C){C.has("draft")&&(this.copied=!1),(C.has("draft")||C.has("name"))&&(this.error=void 0)}updated(C){C.get("draft")&&(clearTimeout(this.debounceTimer),this.debounceTimer=setTimeout(()=>{!this.isConnected||!this.trial||this.invalid||this.runAndShowError(this.tryDraft)},c7))}render(){let{trial:C}=this,{light:V}=this.view,L=()=>C?this.send("dismiss",{notification:C.handle}):this.tryDraft(),r=V&&(V.available?T3(this.hass,V):o("card.unavailable"));return d`${this.error?d`<p role="alert">${this.error}</p>`:n}
      <div role="status">${r?d`<p>${r}</p>`:n}</div>
      <form @submit=${this.onSubmit}>
        <div class="row">
          <button
            type="button"
            class="pill try"
            ?disabled=${!C&&(this.invalid||!V?.available)}
            @click=${()=>this.runAndShowError(L)}
          >
            ${g(C?f3:B2)} ${o(C?"designer.stop":"designer.try")}
          </button>
          <button
            type="button"
            class="pill copy"
            ?disabled=${this.invalid}
            @click=${()=>this.runAndShowError(this.copyYaml)}
          >
            ${g(this.copied?P2:s3)}
            ${o(this.copied?"designer.copied":"designer.copy")}
          </button>
        </div>
        ${this.hass.user?.is_admin?this.renderSaving():n}
      </form>`}renderSaving(){return d`<div class="row saving">
      <input
        class="grow"
        aria-label=${o("designer.name")}
        placeholder=${o("designer.name")}
        .value=${this.name}
        @input=${C=>S(this,"rename",C.target.value)}
      />
      <button class="pill save" @click=${F} ?disabled=${this.invalid||this.busy}>
        ${o(this.overwrites?"designer.update":"designer.save")}
      </button>
    </div>`}send(C,V){return J(this.hass,C,this.entityId,V)}async runAndShowError(C){if(!this.busy){this.busy=!0,this.error=void 0;try{await C()}catch(V){this.error=await E(this.hass,V)}finally{this.busy=!1}}}onSubmit(C){C.preventDefault(),this.runAndShowError(this.save)}};T.styles=[u,x`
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
    `],t([A({attribute:!1})],T.prototype,"hass",2),t([A({attribute:!1})],T.prototype,"entityId",2),t([A({attribute:!1})],T.prototype,"view",2),t([A({attribute:!1})],T.prototype,"draft",2),t([A({attribute:!1})],T.prototype,"previewer",2),t([A({attribute:!1})],T.prototype,"invalid",2),t([A({attribute:!1})],T.prototype,"savedName",2),t([A({attribute:!1})],T.prototype,"name",2),t([f()],T.prototype,"error",2),t([f()],T.prototype,"copied",2),t([f()],T.prototype,"busy",2),t([I("form")],T.prototype,"form",2),T=t([Z("lumissil-footer")],T)});var z,m1,L1,A2=p(()=>{z={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},m1=M=>(...H)=>({_$litDirective$:M,values:H}),L1=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var D3,S7,l1,$3=p(()=>{o1();A2();D3="important",S7=" !"+D3,l1=m1(class extends L1{constructor(M){if(super(M),M.type!==z.ATTRIBUTE||M.name!=="style"||M.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(M){return Object.keys(M).reduce((H,C)=>{let V=M[C];return V==null?H:H+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${V};`},"")}update(M,[H]){let{style:C}=M.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(H)),this.render(H);for(let V of this.ft)H[V]==null&&(this.ft.delete(V),V.includes("-")?C.removeProperty(V):C[V]=null);for(let V in H){let L=H[V];if(L!=null){this.ft.add(V);let r=typeof L=="string"&&L.endsWith(S7);V.includes("-")||r?C.setProperty(V,r?L.slice(0,-11):L,r?D3:""):C[V]=L}}return R}})});var d2=p(()=>{$3()});function Z5(M,H){let C=Math.ceil(M/H),V=Math.ceil(M/C);return Array.from({length:M},(L,r)=>({x:r%V,y:Math.floor(r/V)}))}function I2(M){let H=M.map(({x:r})=>r),C=M.map(({y:r})=>r),V=Math.max(...H)-Math.min(...H),L=Math.max(...C)-Math.min(...C);return{x:Math.min(...H)+V/2,y:Math.min(...C)+L/2,width:V,height:L}}function _3(M,H,C,V){return M==="ring"&&H>2?g7(H,C,V):O7(Array.isArray(M)?M:Z5(H,f7),C,V)}function g7(M,H,C){let V=Math.min(H,C),L=V*.33,r=Math.min(L*Math.sin(Math.PI/M)*.68,V*.08);return Array.from({length:M},(e,i)=>({x:H/2+L*Math.sin($2*i/M),y:C/2-L*Math.cos($2*i/M),radius:r}))}function O7(M,H,C){let V=I2(M),L=Math.min(H/(V.width+2),C/(V.height+2)),r=Math.min(H,C)/2/_2;return M.map(({x:e,y:i})=>({x:H/2+(e-V.x)*L,y:C/2+(i-V.y)*L,radius:Math.min(L*p2,r,h7)}))}var $2,_2,p2,h7,f7,G1=p(()=>{"use strict";$2=2*Math.PI,_2=3,p2=.38,h7=20,f7=36});function I3(M,H){let C=M.getContext("2d");if(C){C.setTransform(devicePixelRatio,0,0,devicePixelRatio,0,0),C.clearRect(0,0,M.width/devicePixelRatio,M.height/devicePixelRatio);for(let V of H)w7(C,V);for(let V of H)P7(C,V)}}function u5(M){return Math.max(...M.color)/255}function N3(M){let H=u5(M);return(M.tint??M.color.map(C=>Math.round(C/H))).join(" ")}function w7(M,H){let{x:C,y:V,radius:L,tint:r}=H;M.globalCompositeOperation="lighten",n2(M,H,L+1,r?`rgb(${r.join(" ")} / 0.45)`:k7);let e=u5(H);if(!e)return;let i=N3(H),a=M.createRadialGradient(C,V,L*.8,C,V,L*_2);a.addColorStop(0,`rgb(${i} / ${.6*e})`),a.addColorStop(.35,`rgb(${i} / ${.17*e})`),a.addColorStop(1,`rgb(${i} / 0)`),n2(M,H,L*_2,a)}function P7(M,H){let{x:C,y:V,radius:L}=H;M.globalCompositeOperation="source-over",n2(M,H,L,y7);let r=u5(H);if(!r)return;M.globalCompositeOperation="screen",n2(M,H,L,`rgb(${N3(H)} / ${r})`);let e=M.createRadialGradient(C,V,0,C,V,L*b7);e.addColorStop(0,`rgb(255 255 255 / ${.6*r**2})`),e.addColorStop(1,"rgb(255 255 255 / 0)"),n2(M,H,L,e)}function n2(M,H,C,V){M.fillStyle=V,M.beginPath(),M.arc(H.x,H.y,C,0,$2),M.fill()}var b7,k7,y7,W3=p(()=>{"use strict";G1();b7=.85,k7="#2f3542",y7="#1e222b"});var B7,T7,v1,U3=p(()=>{"use strict";b();y();d2();k();O();G1();U1();w();B7=6,T7={ArrowRight:1,ArrowDown:1,ArrowLeft:-1,ArrowUp:-1},v1=class extends v{constructor(){super(...arguments);this.pixels=[];this.isMarked=()=>!1;this.tabStop=0}render(){return this.pixels.map((C,V)=>{let{entityId:L,number:r,name:e,of:i,x:a,y:l,radius:s}=C,m={left:`${a}px`,top:`${l}px`,width:`${s/p2+2}px`},c=i>1?o("legend.place",{light:e,pixels:W1([r])}):e;return d`<button
        style=${l1(m)}
        title=${c}
        aria-label=${c}
        aria-pressed=${this.isMarked(C)}
        tabindex=${V===Math.min(this.tabStop,this.pixels.length-1)?0:-1}
        @click=${()=>S(this,"pixel",{entityId:L,number:r})}
        @keydown=${h=>this.onKey(h,V)}
      >
        ${i>1&&s>=B7?r:""}
      </button>`})}onKey(C,V){let L=T7[C.key];L&&(C.preventDefault(),this.tabStop=(V+L+this.pixels.length)%this.pixels.length,this.renderRoot.querySelectorAll("button")[this.tabStop]?.focus())}};v1.styles=[u,F2,x`
      button {
        color: #fff;
        font-size: 10px;
        font-weight: 500;
        line-height: 1;
        white-space: nowrap;
        -webkit-text-stroke: 2.5px #1e222b;
        paint-order: stroke;
      }
    `],t([A({attribute:!1})],v1.prototype,"pixels",2),t([A({attribute:!1})],v1.prototype,"isMarked",2),t([f()],v1.prototype,"tabStop",2),v1=t([Z("lumissil-pixel-buttons")],v1)});function N(){return performance.now()/1e3}function G3(M,H){let C=M.loops_from??M.length,L=H>M.length&&C<M.length?C+(H-C)%(M.length-C):H,r=M.tracks.map(e=>R7(e,L));return M.pixels.map(e=>r[e]??[0,0,0])}function Q3(M,H){return H>=M.length&&(M.loops_from??M.length)>=M.length}function R7(M,H){let C=M.findIndex(([i])=>i>H),V=M.at(C<0?-1:Math.max(C-1,0))??[0,0,0,0],L=M[C]??V,r=L===V?0:(H-V[0])/(L[0]-V[0]),e=i=>Math.round(V[i]+(L[i]-V[i])*r);return[e(1),e(2),e(3)]}var Q1=p(()=>{"use strict"});function M1({light:M}){return M?.pixels??1}function W2(M,H){return H?"ring":M?.board?.leds??"row"}var N2,z3,W,m2=p(()=>{"use strict";b();y();d2();k();G1();W3();U3();Q1();w();N2=matchMedia("(prefers-reduced-motion: reduce)"),z3=[0,0,0];W=class extends v{constructor(){super(...arguments);this.lights=[];this.shape="row";this.paused=!1;this.size={width:0,height:0};this.spots=[];this.paintedColors="";this.frame=0;this.resizes=new ResizeObserver(()=>{this.size={width:this.clientWidth,height:this.clientHeight}});this.repaint=()=>{this.paintedColors="",this.frame||=requestAnimationFrame(this.paintFrame)};this.paintFrame=()=>{this.frame=0;let C=N(),V=this.lights.flatMap(L=>this.colorsOf(L,C));if(V.join()!==this.paintedColors){this.paintedColors=V.join();let L=this.lights.flatMap(e=>this.tintsOf(e)),r=this.spots.map((e,i)=>({...e,color:V[i]??z3,tint:L[i]}));I3(this.canvas,r)}this.paused||N2.matches||!this.isConnected||this.lights.some(({clip:L,began:r})=>L&&!Q3(L,C-r))&&(this.frame=requestAnimationFrame(this.paintFrame))}}connectedCallback(){super.connectedCallback(),N2.addEventListener("change",this.repaint),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),N2.removeEventListener("change",this.repaint),this.resizes.disconnect(),cancelAnimationFrame(this.frame),this.frame=0}willUpdate(){let C=this.lights.reduce((V,L)=>V+M1(L),0);this.spots=_3(this.shape,C,this.size.width,this.size.height)}updated(){this.repaint()}colorsOf(C,V){let{clip:L,began:r}=C;return L?.pixels.length!==M1(C)?Array(M1(C)).fill(z3):G3(L,N2.matches?L.poster:V-r)}tintsOf(C){return C.light?.board?.leds?.map(({color:L})=>L)??Array(M1(C)).fill(null)}render(){return d`<canvas
        aria-hidden="true"
        width=${Math.round(this.size.width*devicePixelRatio)}
        height=${Math.round(this.size.height*devicePixelRatio)}
      ></canvas>
      ${this.picked===void 0?n:this.renderButtons()}
      ${this.isMarked?this.renderPixelButtons():n}`}renderPixelButtons(){let C=this.lights.flatMap(V=>{let{entityId:L,name:r}=V,e=M1(V);return Array.from({length:e},(i,a)=>({entityId:L,name:r,of:e,number:a+1}))}).map((V,L)=>({...V,...this.spots[L]}));return d`<lumissil-pixel-buttons
      .pixels=${C}
      .isMarked=${this.isMarked}
    ></lumissil-pixel-buttons>`}renderButtons(){let C=this.lights.flatMap(V=>Array(M1(V)).fill(V));return C.map((V,L)=>{let{x:r=0,y:e=0,radius:i=0}=this.spots[L]??{},a=C[L-1]!==V,l={left:`${r}px`,top:`${e}px`,width:`${i/p2+2}px`};return d`<button
        style=${l1(l)}
        title=${V.name}
        tabindex=${a?0:-1}
        aria-hidden=${!a}
        aria-pressed=${V.entityId===this.picked}
        @click=${()=>S(this,"pick",V.entityId)}
      ></button>`})}};W.styles=[u,F2,x`
      :host {
        position: relative;
      }
      canvas {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
    `],t([A({attribute:!1})],W.prototype,"lights",2),t([A({attribute:!1})],W.prototype,"shape",2),t([A({attribute:!1})],W.prototype,"picked",2),t([A({attribute:!1})],W.prototype,"isMarked",2),t([A({attribute:!1})],W.prototype,"paused",2),t([f()],W.prototype,"size",2),t([I("canvas")],W.prototype,"canvas",2),W=t([Z("lumissil-leds")],W)});var F7,x1,c5=p(()=>{"use strict";G();b();y();O();Q();w();F7={chip:x3,host:u3,refused:E1},x1=class extends v{constructor(){super(...arguments);this.reason=null;this.isDraft=!1;this.refused=!1}render(){let C=this.reason?"host":"chip",V=this.refused?"refused":C,L=this.reason?`reason.${this.reason}`:"played_by.chip_detail";return d`<div class="row ${V}">
      ${g(F7[V])}
      <p class="grow">
        ${o(this.isDraft?`played_by.${V}_would`:`played_by.${C}`)}
        <span class="secondary">${Y(L)?o(L):""}</span>
      </p>
    </div>`}};x1.styles=[u,x`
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
    `],t([A({attribute:!1})],x1.prototype,"reason",2),t([A({attribute:!1})],x1.prototype,"isDraft",2),t([A({attribute:!1})],x1.prototype,"refused",2),x1=t([Z("lumissil-played-by")],x1)});var r1,K3=p(()=>{"use strict";G();b();y();k();O();Q();m2();R2();c5();w();r1=class extends v{constructor(){super(...arguments);this.began=0;this.ring=!1}render(){let{preview:C,light:V,began:L}=this,r=W2(V,this.ring),e=r==="row"&&(V?.pixels??1)>1,i={entityId:"",name:"",light:V,clip:C?.clip,began:L};return d`<div class="stage ${e?"stacked":""}">
        <lumissil-leds .lights=${[i]} .shape=${r}></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${C?.picture??[]} .colored=${!0}></lumissil-picture>
          <p class="secondary">
            ${C&&o("designer.cycle",{time:T1(C.cycle)})}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`}renderVerdict(){let{preview:C,error:V}=this;return V?d`${g(E1)}
        <p class="error">${V}</p>`:C?d`<lumissil-played-by
        class="grow"
        .isDraft=${!0}
        .reason=${C.reason}
        .refused=${C.refused}
      ></lumissil-played-by>
      ${C.snapped?d`<button class="pill" @click=${()=>S(this,"edit",C.snapped)}>
              ${g(c3)} ${o("designer.snap")}
            </button>`:n}`:n}};r1.styles=[u,$1,x`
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
    `],t([A({attribute:!1})],r1.prototype,"preview",2),t([A({attribute:!1})],r1.prototype,"began",2),t([A({attribute:!1})],r1.prototype,"error",2),t([A({attribute:!1})],r1.prototype,"light",2),t([A({attribute:!1})],r1.prototype,"ring",2),r1=t([Z("lumissil-preview")],r1)});var U2,q3=p(()=>{"use strict";_();Q1();U2=class{constructor(H){this.host=H;this.began=0}show(H){this.waiting=H,this.fetching??=this.fetchPreviews()}async latest(){return await this.fetching,this.error?void 0:this.preview}rewind(){this.began=N(),this.host.requestUpdate()}async fetchPreviews(){let{hass:H,entityId:C}=this.host;for(;this.waiting;){let V=this.waiting;this.waiting=void 0;try{this.replacePreview(await J(H,"preview",C,{draft:V}))}catch(L){this.error=await E(H,L)}this.host.requestUpdate()}this.fetching=void 0}replacePreview(H){let C=N(),V=this.preview?(C-this.began)/this.preview.cycle:0;this.began=C-V*H.cycle,this.preview=H,this.error=void 0}}});function j3(M){try{return JSON.parse(sessionStorage.getItem(S5+M)??"null")??void 0}catch{return}}function G2(M,H){try{H?sessionStorage.setItem(S5+M,JSON.stringify(H)):sessionStorage.removeItem(S5+M)}catch{}}function X3({origin:M},H=[]){return H.find(({name:C,saved:V})=>V&&C===M.name)?.name}function Y3(M,H,C){if(M.name!==void 0)return M.name;if(M.origin.saved)return M.origin.name;let V=H.map(({name:r})=>r.trim().toLowerCase()),L=C;for(let r=2;V.includes(L.toLowerCase());r++)L=`${C} ${r}`;return L}var S5,J3=p(()=>{"use strict";S5="lumissil draft "});var K,C0=p(()=>{"use strict";G();b();y();_();k();O();m5();Q();C2();y1();w();n5();O3();B3();E3();K3();q3();J3();K=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.ring=!1;this.wasShown=!1;this.previewer=new U2(this);this.backButton=new w2(this,()=>this.close())}connectedCallback(){super.connectedCallback(),this.requestUpdate()}willUpdate(C){let V=C.has("view")&&this.view.light&&!C.get("view")?.light;this.work?V&&this.previewer.show(this.work.draft):this.begin()}updated(){let{dialog:C}=this;!C||!this.isConnected||this.wasShown&&(!C.open||C.matches(":modal"))||(this.wasShown=!0,C.removeAttribute("open"),C.showModal())}render(){let{hass:C,entityId:V,view:L,work:r,previewer:e}=this;if(!r)return n;let{draft:i,origin:a}=r,l=L.effects??[],s=X3(r,l),m=x2(C,V,L)??e.error;return d`<dialog
      aria-labelledby="title"
      @close=${this.onClosed}
      @keydown=${this.onKey}
      @edit=${({detail:c})=>this.edit({...r,draft:{...i,...c}})}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${o("designer.title")}</h2>
            <p class="secondary">${D(C,V)}</p>
          </div>
          <button class="round" aria-label=${o("designer.close")} @click=${this.onCloseTap}>
            ${g(D1)}
          </button>
        </div>
        <lumissil-preview
          .preview=${e.preview}
          .began=${e.began}
          .error=${m}
          .light=${L.light}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>
          ${o("designer.start_from")}
          <span class="secondary">${o2(C,V,a.name,l)}</span>
        </h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${C}
          .entityId=${V}
          .effects=${l}
          .current=${a.name}
          @pick=${({detail:c})=>this.startFrom(c)}
        ></lumissil-effect-tiles>
        ${this.renderDeleteButton(s)}
        <lumissil-fields
          .draft=${i}
          .hasColor=${L.light?.has_color??!0}
          .hasPixels=${(L.light?.pixels??1)>1}
        ></lumissil-fields>
      </main>
      <lumissil-footer
        .hass=${C}
        .entityId=${V}
        .view=${L}
        .draft=${i}
        .previewer=${e}
        .invalid=${!!m}
        .savedName=${s}
        .name=${Y3(r,l,o("designer.new_name"))}
        @rename=${({detail:c})=>this.edit({...r,name:c})}
        @saved=${({detail:c})=>this.finishWith(o("designer.saved",{name:c}))}
      ></lumissil-footer>
    </dialog>`}renderDeleteButton(C){return C===void 0||!this.hass.user?.is_admin?n:d`<lumissil-delete-button
      .hass=${this.hass}
      .entityId=${this.entityId}
      .name=${C}
      @deleted=${()=>this.finishWith(o("designer.deleted",{name:C}))}
    ></lumissil-delete-button>`}begin(){if(this.work=j3(this.entityId),this.work){this.previewer.show(this.work.draft);return}let C=this.view.effects?.filter(({name:r})=>r!==_1)??[],V=this.hass.states[this.entityId]?.attributes.effect,L=C.find(({name:r})=>r===V)??C[0];L&&this.startFrom(L)}startFrom({name:C,saved:V,draft:L}){let r=!V&&!this.work?.origin.saved;this.work={origin:{name:C,saved:V},draft:L,name:r?this.work?.name:void 0},G2(this.entityId,void 0),this.previewer.show(L)}edit(C){C.draft!==this.work?.draft&&this.previewer.show(C.draft),this.work=C,G2(this.entityId,C)}finishWith(C){G2(this.entityId,void 0),c1(this,C),this.close()}onKey(C){C.stopPropagation()}onCloseTap(C){F(C),this.close()}close(){this.dialog?.close()}onClosed(){this.backButton.leaveEntry();let C=this.view.light?.notifications.find(V=>V.trial);if(C){let V={notification:C.handle};J(this.hass,"dismiss",this.entityId,V).catch(()=>{})}S(this,"done")}};K.styles=[u,x`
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
    `],t([A({attribute:!1})],K.prototype,"hass",2),t([A({attribute:!1})],K.prototype,"entityId",2),t([A({attribute:!1})],K.prototype,"view",2),t([A({attribute:!1})],K.prototype,"ring",2),t([f()],K.prototype,"work",2),t([I("dialog")],K.prototype,"dialog",2),K=t([Z("lumissil-designer")],K)});var E7,H0,L0,V0,z1,s1,D7,K1,M0,Q2,z2=p(()=>{o1();({I:E7}=H3),H0=M=>M,L0=M=>M.strings===void 0,V0=()=>document.createComment(""),z1=(M,H,C)=>{let V=M._$AA.parentNode,L=H===void 0?M._$AB:H._$AA;if(C===void 0){let r=V.insertBefore(V0(),L),e=V.insertBefore(V0(),L);C=new E7(r,e,M,M.options)}else{let r=C._$AB.nextSibling,e=C._$AM,i=e!==M;if(i){let a;C._$AQ?.(M),C._$AM=M,C._$AP!==void 0&&(a=M._$AU)!==e._$AU&&C._$AP(a)}if(r!==L||i){let a=C._$AA;for(;a!==r;){let l=H0(a).nextSibling;H0(V).insertBefore(a,L),a=l}}}return C},s1=(M,H,C=M)=>(M._$AI(H,C),M),D7={},K1=(M,H=D7)=>M._$AH=H,M0=M=>M._$AH,Q2=M=>{M._$AR(),M._$AA.remove()}});var r0,K2,e0=p(()=>{o1();A2();z2();r0=(M,H,C)=>{let V=new Map;for(let L=H;L<=C;L++)V.set(M[L],L);return V},K2=m1(class extends L1{constructor(M){if(super(M),M.type!==z.CHILD)throw Error("repeat() can only be used in text expressions")}dt(M,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let L=[],r=[],e=0;for(let i of M)L[e]=V?V(i,e):e,r[e]=C(i,e),e++;return{values:r,keys:L}}render(M,H,C){return this.dt(M,H,C).values}update(M,[H,C,V]){let L=M0(M),{values:r,keys:e}=this.dt(H,C,V);if(!Array.isArray(L))return this.ut=e,r;let i=this.ut??=[],a=[],l,s,m=0,c=L.length-1,h=0,P=r.length-1;for(;m<=c&&h<=P;)if(L[m]===null)m++;else if(L[c]===null)c--;else if(i[m]===e[h])a[h]=s1(L[m],r[h]),m++,h++;else if(i[c]===e[P])a[P]=s1(L[c],r[P]),c--,P--;else if(i[m]===e[P])a[P]=s1(L[m],r[P]),z1(M,a[P+1],L[m]),m++,P--;else if(i[c]===e[h])a[h]=s1(L[c],r[h]),z1(M,L[m],L[c]),c--,h++;else if(l===void 0&&(l=r0(e,h,P),s=r0(i,m,c)),l.has(i[m]))if(l.has(i[c])){let e1=s.get(e[h]),Y2=e1!==void 0?L[e1]:null;if(Y2===null){let R5=z1(M,L[m]);s1(R5,r[h]),a[h]=R5}else a[h]=s1(Y2,r[h]),z1(M,L[m],Y2),L[e1]=null;h++}else Q2(L[c]),c--;else Q2(L[m]),m++;for(;h<=P;){let e1=z1(M,a[P+1]);s1(e1,r[h]),a[h++]=e1}for(;m<=c;){let e1=L[m++];e1!==null&&Q2(e1)}return this.ut=e,K1(M,a),R}})});var h5=p(()=>{e0()});function t0(M,H){let C=new Map,V=L=>H.includes(L.entityId)?L.entityId:L.light?.board?.id??(M1(L)===1?_7:L.entityId);for(let L of M){let r=C.get(V(L))??[];r.push(L),C.set(V(L),r)}return M.flatMap(L=>{let r=C.get(V(L))??[];return r.length<=$7?[{lights:[L],shape:W2(L.light,H.includes(L.entityId))}]:r[0]===L?[{lights:r,shape:U7(r)}]:[]})}function U7(M){let H=M.flatMap(({light:V})=>V?.board?.leds??[]);if(H.length)return H;let C=M.length>=W7;return Z5(M.length,C?N7:I7)}var $7,_7,I7,N7,W7,i0=p(()=>{"use strict";G1();m2();$7=4,_7="grid",I7=12,N7=16,W7=49});var G7,Q7,z7,q,f5=p(()=>{"use strict";b();y();d2();k();G1();m2();w();i0();G7=4,Q7=26,z7=200,q=class extends v{constructor(){super(...arguments);this.lights=[];this.rings=[];this.picked="";this.paused=!1}render(){return d`<div class="stage">
      ${this.heading?d`<h2>${this.heading}</h2>`:n}
      ${t0(this.lights,this.rings).map(C=>this.renderPanel(C))}
    </div>`}renderPanel(C){let[V]=C.lights,L=C.lights.length>1,r=d`<lumissil-leds
      style=${l1({minHeight:this.heightOf(C)})}
      .lights=${C.lights}
      .shape=${C.shape}
      .picked=${L&&!this.isMarked?this.picked:void 0}
      .isMarked=${this.isMarked}
      .paused=${this.paused}
    ></lumissil-leds>`;if(!V||L||this.lights.length===1)return d`<div class="panel ${this.widthClassOf(C)}">${r}</div>`;let e=d`<span class="secondary ellipsis">${V.name}</span>`;return this.isMarked?d`<div class="panel named ${this.widthClassOf(C)}">${r}${e}</div>`:d`<button
      class="panel named ${this.widthClassOf(C)}"
      title=${V.name}
      aria-pressed=${V.entityId===this.picked}
      @click=${()=>S(this,"pick",V.entityId)}
    >
      ${r}${e}
    </button>`}heightOf({shape:C}){if(!(!Array.isArray(C)||C.length===1))return`${Math.min((I2(C).height+2)*Q7,z7)}px`}widthClassOf({lights:C,shape:V}){if(V==="ring")return"square";if(C.reduce((i,a)=>i+M1(a),0)<=G7)return"dot";if(V==="row")return"long";let{width:r,height:e}=I2(V);return r<1.5*e?"square":"long"}};q.styles=[u,$1,x`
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
      .named lumissil-leds {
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
      .named.long lumissil-leds {
        min-height: 44px;
      }
      span {
        width: 100%;
        padding: 0 6px 6px;
        text-align: center;
      }
      [aria-pressed="true"] {
        background: #ffffff08;
        box-shadow: inset 0 0 0 1px #ffffff26;
      }
      [aria-pressed="true"] span {
        color: inherit;
        font-weight: 500;
      }
    `],t([A({attribute:!1})],q.prototype,"lights",2),t([A({attribute:!1})],q.prototype,"rings",2),t([A({attribute:!1})],q.prototype,"picked",2),t([A({attribute:!1})],q.prototype,"isMarked",2),t([A({attribute:!1})],q.prototype,"heading",2),t([A({attribute:!1})],q.prototype,"paused",2),q=t([Z("lumissil-stage")],q)});var K7,q1,g5=p(()=>{"use strict";_();K7=1e3,q1=class{constructor(H,C){this.host=H;this.subscriber=C;this.open=new Map;this.onScreen=!1;this.frame=0;this.intersections=new IntersectionObserver(H=>{this.onScreen=H.at(-1)?.isIntersecting??!1,this.host.requestUpdate()});this.updateHost=()=>this.host.requestUpdate();H.addController(this)}get visible(){return(this.onScreen||!!this.host.designing)&&this.host.isConnected&&!document.hidden}hostConnected(){this.intersections.observe(this.host),document.addEventListener("visibilitychange",this.updateHost)}hostDisconnected(){this.intersections.disconnect(),document.removeEventListener("visibilitychange",this.updateHost),this.hostUpdate()}hostUpdate(){let{hass:H}=this.host;if(!H?.connected){this.open.clear(),this.subscriber.onDisconnect();return}let V=this.visible&&H.config.components.includes(B)?this.subscriber.requests():[],L=new Map(V.map(r=>[JSON.stringify(r),r]));for(let[r,e]of this.open)L.has(r)||(this.open.delete(r),e.then(i=>i?.()).catch(()=>{}));for(let[r,e]of L)this.open.has(r)||this.subscribe(H,r,e)}updateHostSoon(){cancelAnimationFrame(this.frame),this.frame=requestAnimationFrame(this.updateHost)}subscribe(H,C,V){let L=e=>{this.subscriber.onMessage(V,e),this.updateHostSoon()},r=H.connection.subscribeMessage(L,{...V},{resubscribe:!1}).catch(async e=>{e.code==="unknown_command"?setTimeout(()=>this.retry(C,r),K7):(await this.subscriber.onRefusal(V,e,H),this.updateHostSoon())});this.open.set(C,r)}retry(H,C){this.open.get(H)===C&&this.open.delete(H),this.updateHost()}}});var q7,j7,j1,O5=p(()=>{"use strict";_();k();Q1();g5();q7={began:0,arrived:0},j7=["invalid_format","unauthorized"],j1=class{constructor(H,C){this.host=H;this.needsEffects=C;this.views=new Map;this.subscriptions=new q1(H,this)}get visible(){return this.subscriptions.visible}view(H){return this.views.get(H)??q7}lights(H){return this.host.entityIds.map(C=>({...this.view(C),entityId:C,name:D(H,C)}))}requests(){return this.host.entityIds.map(H=>({type:`${B}/watch`,entity_id:H,effects:this.needsEffects(H)}))}onMessage({entity_id:H},C){let V=N(),L={...this.view(H),error:void 0,...C};C.elapsed!==void 0&&(L.began=Math.min(C.clip?V:L.began,V-C.elapsed)),C.light&&(L.arrived=V),this.views.set(H,L)}async onRefusal(H,C,V){let r=j7.includes(C.code??"")?void 0:await E(V,C);this.onMessage(H,{light:null,clip:null,error:r})}onDisconnect(){this.views.clear()}}});var q2,o0=p(()=>{"use strict";_();Q1();q2=class{constructor(H){this.chips=H;this.clockOffset=0}get time(){return N()+this.clockOffset}requests(){return[{type:`${B}/legend`,chips:this.chips()}]}onMessage(H,C){(C.all||!this.rows)&&(this.rows=new Map);for(let[V,L]of Object.entries(C.rows))L?this.rows.set(V,{...L,key:V}):this.rows.delete(V);this.clockOffset=C.now-N(),this.error=void 0}async onRefusal(H,C,V){this.rows=void 0,this.error=await E(V,C)}onDisconnect(){this.rows=void 0,this.error=void 0}}});function X7(M,H){let C=([,...e])=>Math.max(...e),V=M.reduce((e,i)=>C(i)>C(e)?i:e),L=H&&M.some(e=>e.slice(1).join()!==V.slice(1).join()),r=L?M.at(-1)?.[0]??0:0;return{tracks:[L?M:[V]],pixels:[0],length:r,loops_from:0,poster:V[0]}}var Z1,a0=p(()=>{"use strict";b();y();m2();R2();w();Z1=class extends v{constructor(){super(...arguments);this.plays=!1}render(){let{picture:C=[],led:V}=this,L={pixels:1,board:V?{id:"",leds:[V]}:null},r=C.length?X7(C,this.plays):null;return d`<div class="stage">
      <lumissil-leds .lights=${[{entityId:"",name:"",light:L,clip:r,began:0}]}></lumissil-leds>
      <lumissil-picture .track=${C} .colored=${!V?.color}></lumissil-picture>
    </div>`}};Z1.styles=[u,$1,x`
      .stage {
        width: 48px;
        height: 48px;
        overflow: hidden;
      }
      lumissil-leds {
        height: 48px;
        margin: -6px 0 -9px;
      }
      lumissil-picture {
        height: 8px;
        margin: 0 8px;
      }
    `],t([A({attribute:!1})],Z1.prototype,"picture",2),t([A({attribute:!1})],Z1.prototype,"plays",2),t([A({attribute:!1})],Z1.prototype,"led",2),Z1=t([Z("lumissil-look")],Z1)});function k5({status:M,problem:H}){let C=M==="stopped"||H&&M!=="raised",V=b5.indexOf(C?"problem":M);return V<0?b5.length:V}function A0(M){return k5(M)===b5.length}function d0(M){let H=({places:C})=>C[0]?.pixels?.[0]??0;return[...M].sort((C,V)=>k5(C)-k5(V)||+!!V.urgent-+!!C.urgent||(V.priority??0)-(C.priority??0)||H(C)-H(V)||C.name.localeCompare(V.name)||C.key.localeCompare(V.key))}function j2(M,{entityId:H,number:C}){return M.some(({entity_id:V,pixels:L})=>V===H&&(L?.includes(C)??!0))}function p0(M,{status:H,sight:C,hidden_by:V=[]}){let L=V.map(e=>B1(M,e)).join(", "),r=C?`sight.${C}`:`status.${H}`;return Y(r)?o(r,{names:L}):H}function n0(M,H,C){let V=[];return H.kind==="alert"&&H.causes.length&&V.push(H.causes.map(L=>D(M,L)).join(", ")),H.since&&V.push(o("legend.since",{time:J7(M,H.since,C)})),H.ends_at&&V.push(D2(H.ends_at-C)),H.value&&H.value.toLowerCase()!==H.status&&V.push(H.value),V}function X2(M,H){return H.length>Y7?o("notifications.lights",{count:H.length}):H.map(({entity_id:C,pixels:V})=>{let L=D(M,C);return V?o("legend.place",{light:L,pixels:W1(V)}):L}).join(" \xB7 ")}function m0({problem:M}){if(!M)return;let H=`problem.${M.kind}`;return[Y(H)?o(H):M.kind,M.detail].filter(Boolean).join(": ")}function J7({locale:M},H,C){let V=new Date(H*1e3),r=V.toDateString()===new Date(C*1e3).toDateString()?{}:{day:"numeric",month:"short"},e={12:"h12",24:"h23"}[M?.time_format??""];return V.toLocaleString(u1(),{...r,hour:"numeric",minute:"2-digit",hourCycle:e})}var b5,Y7,y5=p(()=>{"use strict";k();O();U1();b5=["raised","problem","showing","waiting","acknowledged","no_value"],Y7=3});var U,l0=p(()=>{"use strict";G();b();y();_();k();O();Q();y1();w();a0();y5();U=class extends v{constructor(){super(...arguments);this.time=0;this.expanded=!1;this.paused=!1}focus(){this.mainButton?.focus()}render(){let{hass:C,row:V}=this,L=m0(V),r=!!V.sight&&!this.paused;return d`<div class="row top">
        <button
          class="row grow main"
          aria-expanded=${this.expanded}
          @click=${()=>S(this,"toggle-row")}
        >
          <lumissil-look
            .picture=${V.looks[V.look??0]?.picture}
            .plays=${r}
            .led=${this.led}
          ></lumissil-look>
          <div class="grow">
            <h3>${V.name}</h3>
            <b class="facts">${p0(C,V)}</b>
            <p class="facts">${n0(C,V,this.time).join(" \xB7 ")}</p>
            <p class="secondary">${X2(C,V.places)}</p>
            ${L?d`<p class="row facts problem">${g(E1)} ${L}</p>`:n}
          </div>
        </button>
        ${V.status==="raised"&&V.switch?this.renderAcknowledge():n}
      </div>
      ${this.expanded?this.renderDetails():n}`}renderAcknowledge(){let C=o("legend.acknowledge");return d`<button
      class="pill acknowledge"
      title=${C}
      aria-label="${C} ${this.row.name}"
      @click=${V=>this.callSwitch("turn_off",V)}
    >
      ${g(P2)}<span>${C}</span>
    </button>`}renderDetails(){let{row:C}=this,V=this.hass.user?.is_admin,L=C.status==="off",r=C.looks.length>1?C.looks:[],e=r.some(({label:i})=>i)?"legend.other_value":"legend.look";return d`<div class="details">
      ${r.map(({label:i,picture:a},l)=>d`<div class="row">
            <lumissil-look
              .picture=${a}
              .plays=${!this.paused}
              .led=${this.led}
            ></lumissil-look>
            <p class="grow">${i??o(e,{number:l+1})}</p>
            ${V?this.renderShow(l):n}
          </div>`)}
      <div class="row actions">
        <span class="secondary grow">${o(`kind.${C.kind}`)}</span>
        ${C.kind!=="alert"&&C.switch?d`<button
                class="pill"
                @click=${i=>this.callSwitch(L?"turn_on":"turn_off",i)}
              >
                ${g(T2)} ${o(L?"legend.turn_on":"legend.turn_off")}
              </button>`:n}
        ${V&&C.looks.length===1?this.renderShow(0):n}
        ${V?d`<a
                class="pill"
                href="/config/integrations/integration/${B}#config_entry=${C.entry_id}"
              >
                ${g(S3)} ${o("legend.edit")}
              </a>`:n}
      </div>
    </div>`}renderShow(C){return this.row.places.length?d`<button class="pill" @click=${()=>this.show(C)}>
      ${g(B2)} ${o("legend.show")}
    </button>`:n}callSwitch(C,V){F(V),Y1(this.hass,"switch",C,{entity_id:this.row.switch}),V.detail||S(this,"switched")}async show(C){let V={type:`${B}/show`,key:this.row.key,look:C};try{let{seen:L}=await this.hass.callWS(V);L||c1(this,o("legend.unseen"))}catch(L){c1(this,await E(this.hass,L))}}};U.styles=[u,x`
      :host {
        container-type: inline-size;
        border-radius: 12px;
        background: var(--fill);
        font-variant-numeric: tabular-nums;
      }
      .main {
        padding: 6px;
        border-radius: 12px;
        line-height: 18px;
        text-align: start;
      }
      .top {
        gap: 0;
      }
      .facts {
        gap: 4px;
        font-size: 12px;
      }
      h3 {
        display: inline;
        margin-inline-end: 4px;
      }
      b {
        display: inline-block;
        padding: 0 6px;
        border-radius: 9px;
        background: var(--fill-strong);
        font-weight: 500;
      }
      .problem .icon {
        color: var(--error-color);
      }
      .pill {
        flex: none;
        color: inherit;
        font-size: 13px;
        text-decoration: none;
      }
      .acknowledge {
        min-height: 44px;
        margin-inline-end: 6px;
        padding: 0 12px;
        border-radius: 22px;
      }
      @container (max-width: 420px) {
        .acknowledge span {
          display: none;
        }
      }
      .details {
        display: grid;
        gap: 6px;
        padding: 0 6px 6px;
      }
      .actions {
        flex-wrap: wrap;
        gap: 6px;
      }
      .actions span {
        padding-inline: 6px;
        white-space: nowrap;
        min-width: fit-content;
      }
    `],t([A({attribute:!1})],U.prototype,"hass",2),t([A({attribute:!1})],U.prototype,"row",2),t([A({attribute:!1})],U.prototype,"time",2),t([A({attribute:!1})],U.prototype,"led",2),t([A({attribute:!1})],U.prototype,"expanded",2),t([A({attribute:!1})],U.prototype,"paused",2),t([I("button")],U.prototype,"mainButton",2),U=t([Z("lumissil-legend-row")],U)});function w5(M){return M?[{entity_id:M.entityId,pixels:[M.number]}]:[]}var $,v0=p(()=>{"use strict";b();y();h5();k();O();y1();f5();w();g5();O5();o0();l0();y5();$=class extends v{constructor(){super(...arguments);this.chips=[];this.rings=[];this.unfolded=!1;this.feed=new q2(()=>this.chips);this.subscriptions=new q1(this,this.feed);this.watcher=new j1(this,()=>!1);this.drawn=[]}get rows(){return[...this.feed.rows?.values()??[]]}get entityIds(){let C=this.rows.flatMap(({places:L})=>L.map(r=>r.entity_id)),V=new Intl.Collator(void 0,{numeric:!0});return[...new Set(C)].sort(V.compare)}requestUpdate(...C){let[V,L]=C;if(V==="hass"&&L&&this.hass){let r=this.rows.flatMap(({causes:e})=>e);if(v2(L,this.hass,[...r,...this.drawn]))return}super.requestUpdate(...C)}updated(){this.scheduleTick(),this.followSwitchedRow()}scheduleTick(){clearTimeout(this.timer);let{rows:C}=this;if(!this.subscriptions.visible||!C.some(L=>L.ends_at??L.since))return;let V=C.some(L=>L.ends_at)?1:60;this.timer=setTimeout(()=>this.requestUpdate(),V*1e3)}followSwitchedRow(){let{switched:C}=this;if(!C||this.feed.rows?.get(C.key)?.status===C.status)return;this.switched=void 0,([...this.renderRoot.querySelectorAll("lumissil-legend-row")].find(({row:r})=>r.key===C.key)??this.renderRoot.querySelector(".fold"))?.focus()}render(){let{hass:C,feed:V,pixel:L}=this;if(!C)return n;if(!V.rows?.size){let s=V.error??o(V.rows?"legend.empty":"card.waiting");return d`<p class="message">${s}</p>`}let r=this.watcher.lights(C);this.drawn=r.map(({entityId:s})=>s);let e=d0(this.rows).filter(({places:s})=>!L||j2(s,L)),i=L?0:e.filter(A0).length,a=this.unfolded?e:e.slice(0,e.length-i),l=a.find(({key:s})=>s===(this.pointedAt??this.expanded))?.places;return d`<lumissil-stage
        .lights=${r}
        .rings=${this.rings}
        .heading=${this.heading}
        .isMarked=${s=>j2(l??w5(L),s)}
        .paused=${!this.subscriptions.visible}
        @pixel=${this.onPixel}
      ></lumissil-stage>
      <div class="row summary">
        <p class="grow" role="status">${this.summaryOf(C,e)}</p>
        ${L?d`<button class="pill" @click=${this.showAll}>${o("legend.all")}</button>`:n}
      </div>
      <div role="list">
        ${K2(a,({key:s})=>s,s=>this.renderRow(C,s))}
      </div>
      ${i?d`<button
              class="fold secondary"
              aria-expanded=${this.unfolded}
              @click=${this.toggleFold}
            >
              ${o(this.unfolded?"legend.fold":"legend.unfold",{count:i})}
            </button>`:n}`}renderRow(C,V){let{key:L,places:r}=V,[e]=r,i=e&&this.watcher.view(e.entity_id).light?.board,a=r.length===1&&(e?.pixels??i?.leds)?.length===1,l=()=>this.pointedAt=L,s=()=>this.pointedAt=void 0;return d`<lumissil-legend-row
      role="listitem"
      .hass=${C}
      .row=${V}
      .time=${this.feed.time}
      .led=${a?i?.leds[(e?.pixels?.[0]??1)-1]:void 0}
      .expanded=${L===this.expanded}
      .paused=${!this.subscriptions.visible}
      @pointerenter=${l}
      @pointerleave=${s}
      @focusin=${l}
      @focusout=${s}
      @toggle-row=${()=>this.expanded=L===this.expanded?void 0:L}
      @switched=${()=>this.switched=V}
    ></lumissil-legend-row>`}summaryOf(C,V){if(this.pixel){let r=this.watcher.view(this.pixel.entityId).light?.pixels===1,e=w5(this.pixel).map(i=>r?{...i,pixels:null}:i);return o(V.length?"legend.on_pixel":"legend.none_on_pixel",{place:X2(C,e)})}let L=V.filter(({status:r})=>r==="raised").length;return L?o(L===1?"legend.one_raised":"legend.raised",{count:L}):o("legend.none_raised")}onPixel({detail:C}){this.pixel=j2(w5(this.pixel),C)?void 0:C,this.expanded=void 0,this.pointedAt=void 0}showAll(C){F(C),this.pixel=void 0,C.detail||this.renderRoot.querySelector("lumissil-legend-row")?.focus()}toggleFold(C){F(C),this.unfolded=!this.unfolded}};$.styles=[u,x`
      .summary {
        min-height: 36px;
        padding-inline-start: 6px;
        line-height: 17px;
        font-weight: 500;
      }
      .pill {
        min-height: 32px;
        margin: 4px 0;
        font-size: 13px;
      }
      [role="list"] {
        display: grid;
        gap: 4px;
      }
    `],t([A({attribute:!1})],$.prototype,"hass",2),t([A({attribute:!1})],$.prototype,"chips",2),t([A({attribute:!1})],$.prototype,"rings",2),t([A({attribute:!1})],$.prototype,"heading",2),t([f()],$.prototype,"pixel",2),t([f()],$.prototype,"pointedAt",2),t([f()],$.prototype,"expanded",2),t([f()],$.prototype,"unfolded",2),$=t([Z("lumissil-legend")],$)});function S0(M){let H=s0(M,M.entities==null?"entity":"entities"),C=u0.find(L=>L===(M.view??"controls"));if(!C)throw new Error(o("card.not_view"));if(C==="controls"&&!H.length)throw new Error(o("card.needs_lights"));let V=[M.chips??[]].flat();if(!V.every(L=>typeof L=="string"))throw new Error(o("card.not_chips"));return{view:C,entities:H,chips:V,name:h0(M.name)?String(M.name):void 0,rings:s0(M,"rings"),hide_effects:Z0(M,"hide_effects"),show_master_brightness:Z0(M,"show_master_brightness")}}function h0(M){return["string","number","boolean"].includes(typeof M)}function s0(M,H){let V=[M[H]??[]].flat().flatMap(L=>{if(!L)return[];let r=L.entity??L;if(typeof r!="string")throw new Error(o("card.not_lights",{option:H}));return r.split(",").map(e=>e.trim().toLowerCase())});return[...new Set(V)].filter(L=>L!=="")}function Z0(M,H){let C=M[H]??!1;if(h0(C)){let V=String(C).trim().toLowerCase();if(H4.includes(V))return!0;if(V4.includes(V))return!1}throw new Error(o("card.not_boolean",{option:H}))}function L4(M){let H=[M.entities??[],M.rings??[],M.chips??[]].every(V=>Array.isArray(V)&&V.every(L=>typeof L=="string")),C=[M.hide_effects,M.show_master_brightness].every(V=>typeof(V??!1)=="boolean");if("entity"in M||!H||!C)throw new Error(o("editor.yaml_only"))}var u0,x0,C4,c0,P5,H4,V4,f0,g0=p(()=>{"use strict";_();O();u0=["controls","legend"],x0={multiple:!0,filter:{integration:B,domain:"light"}},C4={multiple:!0,filter:{integration:B},entity:[{domain:"button"},{domain:"number"}]},c0={visible:{field:"view",value:"legend"}},P5={visible:{...c0.visible,operator:"not_eq"}},H4=["true","yes","on","1"],V4=["false","no","off","0",""];f0={schema:[{name:"view",required:!0,selector:{select:{mode:"list",options:u0.map(M=>({value:M,label:o(`view.${M}`)}))}}},{name:"entities",selector:{entity:{...x0,reorder:!0}},...P5},{name:"chips",selector:{device:C4},...c0},{name:"name",selector:{text:{}}},{name:"rings",selector:{entity:x0}},{name:"show_master_brightness",selector:{boolean:{}},...P5},{name:"hide_effects",selector:{boolean:{}},...P5}],assertConfig:L4,computeLabel:({name:M})=>{let H=`editor.${M}`;return Y(H)?o(H):void 0}}});var O0,b0=p(()=>{o1();A2();z2();O0=m1(class extends L1{constructor(){super(...arguments),this.key=n}render(M,H){return this.key=M,H}update(M,[H,C]){return H!==this.key&&(K1(M),this.key=H),C}})});var k0=p(()=>{b0()});var y0,w0=p(()=>{o1();A2();z2();y0=m1(class extends L1{constructor(M){if(super(M),M.type!==z.PROPERTY&&M.type!==z.ATTRIBUTE&&M.type!==z.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!L0(M))throw Error("`live` bindings can only contain a single expression")}render(M){return M}update(M,[H]){if(H===R||H===n)return H;let C=M.element,V=M.name;if(M.type===z.PROPERTY){if(H===C[V])return R}else if(M.type===z.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return R}else if(M.type===z.ATTRIBUTE&&C.getAttribute(V)===H+"")return R;return K1(M),H}})});var P0=p(()=>{w0()});var M4,B0,j,B5=p(()=>{"use strict";b();y();P0();k();l5();w();M4=1500,B0=20,j=class extends v{constructor(){super(...arguments);this.label="";this.value=0;this.min=0;this.max=100}render(){let C=this.pending??this.value,V=(C-this.min)/(this.max-this.min);return d`<div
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
        .value=${y0(String(C))}
        @input=${()=>this.hold(this.input.valueAsNumber)}
        @change=${()=>this.send(this.input.valueAsNumber)}
      />
    </div>`}onPointerDown(C){C.button||(C.preventDefault(),C.currentTarget.setPointerCapture(C.pointerId),this.drag=new N1(C),this.onPointerMove(C))}onPointerMove(C){this.drag?.follows(C)&&this.hold(this.valueAt(C))}onPointerUp(C){this.drag?.countsAt(C)&&(this.drag=void 0,this.input.focus({preventScroll:!0}),this.send(this.valueAt(C)))}abandonDrag(){this.drag&&(this.pending=void 0),this.drag=void 0}valueAt({clientX:C}){let{left:V,width:L}=this.getBoundingClientRect(),r=(C-V-B0/2)/(L-B0);return Math.round(this.min+(this.max-this.min)*Math.min(Math.max(r,0),1))}hold(C){clearTimeout(this.timer),this.pending=C,this.drag||(this.timer=setTimeout(()=>this.pending=void 0,M4))}send(C){this.hold(C),S(this,"slide",C)}};j.styles=[u,x`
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
    `],t([A({attribute:!1})],j.prototype,"label",2),t([A({attribute:!1})],j.prototype,"value",2),t([A({attribute:!1})],j.prototype,"min",2),t([A({attribute:!1})],j.prototype,"max",2),t([f()],j.prototype,"pending",2),t([I("input")],j.prototype,"input",2),j=t([Z("lumissil-slider")],j)});var r4,X1,T0=p(()=>{"use strict";b();y();k();O();a2();w();B5();r4=3,X1=class extends v{render(){let{min_color_temp_kelvin:H,max_color_temp_kelvin:C}=this.state.attributes;return H&&C?this.renderTemperature(H,C):this.renderColors()}renderTemperature(H,C){return d`<lumissil-slider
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
        ${E2.map(([H,C])=>d`<button
              title=${o(H)}
              aria-pressed=${this.isCurrent(C)}
              @click=${()=>S(this,"color",{rgb_color:C})}
            >
              <i style="background: ${V1(C)}"></i>
            </button>`)}
      </div>`}isCurrent(H){let C=this.state.attributes.rgb_color;return C?H.every((V,L)=>Math.abs(V-(C[L]??0))<=r4):!1}};X1.styles=[u,x`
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
    `],t([A({attribute:!1})],X1.prototype,"state",2),X1=t([Z("lumissil-color-controls")],X1)});function R0({state:M,attributes:H}){return M==="on"?Math.max(Math.round((H.brightness??255)/2.55),1):0}function e4(M,{state:H,attributes:C}){let V=M.pixels===1?M.board?.leds[0]?.color:void 0,L=C.rgb_color??V;return H==="on"&&L?V1(L):void 0}var X,F0=p(()=>{"use strict";G();b();y();k0();d2();k();O();m5();Q();C2();a2();U1();c5();w();T0();B5();X=class extends v{constructor(){super(...arguments);this.entityId="";this.name="";this.hideEffects=!1;this.showMaster=!1}render(){let{light:C}=this.view,V=this.hass.states[this.entityId];return!C||!V?d`<p class="message">${x2(this.hass,this.entityId,this.view)}</p>`:O0(this.entityId,[this.renderHeader(C,V),this.renderSliders(C,V),this.renderMaster(C),this.hideEffects?n:this.renderEffects(C,V),C.engine&&C.reason!=="steady"?d`<lumissil-played-by .reason=${C.reason}></lumissil-played-by>`:n])}renderHeader(C,V){let{entityId:L}=this,r=V.state==="on";return d`<div class="row">
      <button class="title grow" @click=${()=>S(this,"hass-more-info",{entityId:L})}>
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
        ${g(T2)}
      </button>
    </div>`}renderSliders(C,V){if(!C.available)return d`<p class="message">${o("card.unavailable")}</p>`;let L=V.attributes.supported_color_modes?.includes("color_temp");return d`<lumissil-slider
        style=${l1({"--color":e4(C,V)})}
        .label=${o("light.brightness")}
        .value=${R0(V)}
        @slide=${({detail:r})=>this.callLight("turn_on",{brightness_pct:r})}
      ></lumissil-slider>
      ${C.has_color||L?d`<lumissil-color-controls
              .state=${V}
              @color=${({detail:r})=>this.callLight("turn_on",r)}
            ></lumissil-color-controls>`:n}`}renderMaster({master:C,master_entity_id:V}){if(!this.showMaster||!V)return n;let L=({detail:r})=>Y1(this.hass,"number","set_value",{entity_id:V,value:r});return d`<div class="row master">
      <span class="secondary">${o("light.master")}</span>
      <lumissil-slider
        class="grow"
        .label=${o("light.master")}
        .value=${C}
        @slide=${L}
      ></lumissil-slider>
    </div>`}renderEffects(C,V){let{effects:L}=this.view;return d`<div class="row heading">
        <h3 class="grow">${o("effects.title")}</h3>
        <button class="pill" ?disabled=${!L} @click=${()=>S(this,"design")}>
          ${g(v3)} ${o("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${L??[]}
        .current=${V.attributes.effect}
        .disabled=${!C.available}
        @pick=${({detail:r})=>this.callLight("turn_on",{effect:r.name})}
      ></lumissil-effect-tiles>`}summaryOf(C,V){let{hass:L,entityId:r,view:e}=this;if(!C.available)return[L.formatEntityState(V)];let i=[],[a,...l]=C.notifications.filter(({showing:c,dark:h})=>c&&!h);if(a){let c={name:B1(L,a),count:l.length};i.push(o(l.length?"light.showing_more":"light.showing",c))}let s=V.attributes.effect??_1;s===_1?i.push(L.formatEntityState(V)):i.push(o2(L,r,s,e.effects??[])),V.state==="on"&&i.push(C5(R0(V)));let m=V.attributes.color_temp_kelvin;return m&&i.push(o("kelvin",{number:m.toLocaleString(u1())})),C.master<100&&i.push(`${o("light.master")} ${C5(C.master)}`),i}callLight(C,V={}){Y1(this.hass,"light",C,{entity_id:this.entityId,...V})}};X.styles=[u,x`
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
    `],t([A({attribute:!1})],X.prototype,"hass",2),t([A({attribute:!1})],X.prototype,"entityId",2),t([A({attribute:!1})],X.prototype,"name",2),t([A({attribute:!1})],X.prototype,"view",2),t([A({attribute:!1})],X.prototype,"hideEffects",2),t([A({attribute:!1})],X.prototype,"showMaster",2),X=t([Z("lumissil-controls")],X)});function T5(M){return M.some(({showing:H,takes_turns:C})=>H||C)}function E0(M){return M.some(({takes_turns:H})=>H)?o("notifications.turns"):M.every(({dark:H})=>H)?o("notifications.dark"):o(T5(M)?"notifications.showing":"notifications.waiting")}function D0(M){let H=new Map;for(let C of M)for(let V of C.light?.notifications??[]){let{name:L,handle:r}=V,e=H.get(`name ${L}`)?.some(s=>s.owner===C),i=L===null||e?r:`name ${L}`,a={...V,owner:C},l=H.get(i);l?l.push(a):H.set(i,[a])}return[...H].sort(([,C],[,V])=>Number(T5(V))-Number(T5(C))||Number(V[0].urgent)-Number(C[0].urgent)||V[0].priority-C[0].priority)}var $0=p(()=>{"use strict";O()});var _0,a1,I0=p(()=>{"use strict";G();b();y();h5();_();k();O();Q();a2();U1();Q1();y1();w();$0();_0=4,a1=class extends v{constructor(){super(...arguments);this.lights=[];this.paused=!1;this.unfolded=!1}updated(){if(clearTimeout(this.timer),!this.isConnected||this.paused)return;this.lights.flatMap(({light:V})=>V?.notifications??[]).some(({left:V})=>V!==null)&&(this.timer=setTimeout(()=>this.requestUpdate(),1e3))}render(){let C=D0(this.lights);if(!C.length)return n;let V=C.length>_0,L=V&&!this.unfolded?C.slice(0,_0-1):C;return d`<ol aria-label=${o("notifications.title")}>
        ${K2(L,([r])=>r,([,r])=>this.renderRow(r))}
      </ol>
      ${V?this.renderFoldButton(C.length):n}`}renderFoldButton(C){return d`<button
      class="fold secondary"
      aria-expanded=${this.unfolded}
      @click=${this.toggleFold}
    >
      ${o(this.unfolded?"notifications.fewer":"notifications.all",{count:C})}
    </button>`}toggleFold(C){F(C),this.unfolded=!this.unfolded}renderRow(C){let[V]=C,L=B1(this.hass,V),[r=1]=V.pixels??[],e=V.owner.light?.board?.leds[r-1]?.color??V.color;return d`<li class="row">
      <i style="background: ${V1(e)}"></i>
      <div class="grow">
        <p>${L}</p>
        <p class="secondary">${this.detailsOf(C).join(" \xB7 ")}</p>
      </div>
      <button
        class="round"
        aria-label="${o("notifications.dismiss")} ${L}"
        @click=${i=>this.dismiss(C,i)}
      >
        ${g(D1)}
      </button>
    </li>`}detailsOf(C){let[{urgent:V,left:L,pixels:r,owner:e}]=C,i=[E0(C)];return V&&i.push(o("notifications.urgent")),L!==null&&i.push(D2(L-(N()-e.arrived))),C.length===1&&r?.length&&i.push(W1(r)),C.length>1?i.push(o("notifications.lights",{count:C.length})):this.lights.length>1&&i.push(e.name),i}async dismiss(C,V){F(V);try{await Promise.all(C.map(({owner:L,handle:r})=>J(this.hass,"dismiss",L.entityId,{notification:r})))}catch(L){c1(this,await E(this.hass,L))}}};a1.styles=[u,x`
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
    `],t([A({attribute:!1})],a1.prototype,"hass",2),t([A({attribute:!1})],a1.prototype,"lights",2),t([A({attribute:!1})],a1.prototype,"paused",2),t([f()],a1.prototype,"unfolded",2),a1=t([Z("lumissil-notifications")],a1)});var t4,A1,N0=p(()=>{"use strict";b();y();n5();C0();k();v0();O();C2();f5();w();O5();g0();F0();I0();t4=6,A1=class extends v{constructor(){super(...arguments);this.picked="";this.designing=!1;this.config={view:"controls",entities:[]};this.watcher=new j1(this,C=>C===this.picked||this.entityIds.length<=t4)}static getConfigForm(){return f0}static getStubConfig(C){J2(C);let V=Object.keys(C.states).filter(r=>J1(C,r));return{view:"controls",entities:[...V.filter(r=>C.states[r]?.state==="on"),...V].slice(0,1)}}setConfig(C){this.config=S0(C),this.entityIds.includes(this.picked)||(this.picked=this.entityIds[0]??"")}getCardSize(){return this.config.hide_effects?6:11}getGridOptions(){return{columns:12,min_columns:9}}get entityIds(){return this.config.view==="legend"?[]:this.config.entities}requestUpdate(...C){let[V,L]=C;V==="hass"&&this.config.view!=="legend"&&L&&this.hass&&v2(L,this.hass,this.entityIds)||super.requestUpdate(...C)}willUpdate(){this.hass&&J2(this.hass);let C=p3();C&&this.entityIds.includes(C)&&this.isConnected&&(this.picked=C,this.designing=!0)}render(){let{hass:C,picked:V,config:L}=this;if(!C)return n;if(L.view==="legend")return this.renderLegend(C);let r=this.watcher.lights(C),e=r.length===1;return d`<ha-card>
        <lumissil-stage
          .lights=${r}
          .rings=${L.rings??[]}
          .picked=${V}
          .heading=${e?void 0:L.name}
          .paused=${!this.watcher.visible||this.designing}
          @pick=${({detail:i})=>this.picked=i}
        ></lumissil-stage>
        <lumissil-notifications
          .hass=${C}
          .lights=${r}
          .paused=${!this.watcher.visible}
        ></lumissil-notifications>
        <lumissil-controls
          .hass=${C}
          .entityId=${V}
          .name=${e&&L.name?L.name:D(C,V)}
          .view=${this.watcher.view(V)}
          .hideEffects=${!!L.hide_effects}
          .showMaster=${!!L.show_master_brightness}
          @design=${()=>this.designing=!0}
        ></lumissil-controls>
      </ha-card>
      ${this.designing?this.renderDesigner(C):n}`}renderLegend(C){let{chips:V=[],rings:L=[],name:r}=this.config;return d`<ha-card>
      <lumissil-legend
        .hass=${C}
        .chips=${V}
        .rings=${L}
        .heading=${r}
      ></lumissil-legend>
    </ha-card>`}renderDesigner(C){return d`<lumissil-designer
      .hass=${C}
      .entityId=${this.picked}
      .view=${this.watcher.view(this.picked)}
      .ring=${this.config.rings?.includes(this.picked)??!1}
      @done=${()=>this.designing=!1}
    ></lumissil-designer>`}};A1.styles=[u,x`
      ha-card {
        height: 100%;
        padding: 8px;
      }
    `],t([A({attribute:!1})],A1.prototype,"hass",2),t([f()],A1.prototype,"picked",2),t([f()],A1.prototype,"designing",2),t([f()],A1.prototype,"config",2),A1=t([Z("lumissil-card")],A1)});var i4={};var W0,U0=p(()=>{"use strict";O();C2();N0();W0="lumissil-card";(window.customCards??=[]).push({type:W0,name:o("card.name"),description:o("card.description"),preview:!0,getEntitySuggestion:(M,H)=>J1(M,H)?{config:{type:`custom:${W0}`,entities:[H]}}:null})});var o4=["home-assistant","hc-main"];Promise.race(o4.map(M=>customElements.whenDefined(M))).then(async()=>{customElements.get("lumissil-card")||await Promise.resolve().then(()=>(U0(),i4))});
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
