// Built from frontend/src by `npm run build`.
var V3=Object.defineProperty;var L3=Object.getOwnPropertyDescriptor;var m=(M,H,C)=>()=>{if(C)throw C[0];try{return M&&(H=M(M=0)),H}catch(V){throw C=[V],V}};var o=(M,H,C,V)=>{for(var L=V>1?void 0:V?L3(H,C):H,r=M.length-1,e;r>=0;r--)(e=M[r])&&(L=(V?e(H,C,L):e(L))||L);return V&&L&&V3(H,C,L),L};var P1,f2=m(()=>{P1={"card.name":"Lumissil LED","card.description":"Live LEDs, effects, notifications and an effect designer.","card.needs_lights":'Pick at least one light under "entities".',"card.missing":"{name} is not a Lumissil light, or has been removed or disabled.","card.unavailable":"The chip does not answer. The light comes back as soon as it does.","card.waiting":"Waiting for Home Assistant\u2026","editor.entities":"Lights","editor.rings":"Draw these as rings","editor.hide_effects":"Hide the effects","light.on":"On","light.off":"Off","light.unavailable":"Unavailable","light.power":"Power","light.brightness":"Brightness","light.master":"Master brightness {percent}",percent:"{number} %",seconds:"{number} s",failed:"That did not work. Check the connection to Home Assistant.","effects.title":"Effects","effects.steady":"Steady","effects.design":"Design","queue.title":"Notifications","queue.unnamed":"Unnamed","queue.trial":"Trying an effect","queue.urgent":"Urgent","queue.showing":"Showing","queue.waiting":"Waiting","queue.left":"{time} left","queue.dismiss":"Dismiss {name}","player.chip":"The chip plays this by itself.","player.host":"Home Assistant plays this.","player.chip_would":"The chip can play this by itself.","player.host_would":"Home Assistant will play this.","player.chip_detail":"It goes on even while Home Assistant is down.","reason.no_engine":"This chip has no effects of its own.","reason.engine_off":"The chip's own effects are turned off in its options.","reason.requested":"The effect asks for that.","reason.flicker":"The chip cannot flicker.","reason.pixels":"The chip cannot move light along pixels or show a bar.","reason.steady":"It is a steady light.","reason.output":"The chip's own effects do not reach this output.","reason.times":"The chip has no steps near these times.","reason.colors":"The chip cannot show this list of colors.","reason.crossfade":"The chip cannot make this crossfade.","reason.pulses":"The chip cannot group pulses like this.","reason.count":"The chip cannot count this many cycles.","reason.dimmed":"The chip cannot play it this dim.","reason.dark":"It gives no light.","reason.neighbor":"Another light on the chip is in the way.","reason.in_step":"It must stay in step with other lights.","reason.fading":"The light is fading.","reason.handover":"The chip takes over when the next cycle begins.","designer.title":"Design an effect","designer.close":"Close","designer.start_from":"Start from","designer.shape":"Shape","designer.drag":"Drag the dots, or type the times","designer.no_times":"A flame flickers by itself, so it has no times to set.","designer.cycle":"One cycle takes {time}","designer.snap":"Snap to the chip's steps","designer.more":"More","designer.name":"Name","designer.new_name":"My effect","designer.try":"Try it","designer.stop":"Stop","designer.copy":"Copy YAML","designer.copied":"Copied","designer.save":"Save","designer.update":"Update","designer.saved":"Saved {name}","colors.own":"The light's own","colors.color":"Color {number}","colors.add":"Add a color","colors.add_this":"Add {color}","colors.remove":"Remove color {number}","color.red":"red","color.orange":"orange","color.green":"green","color.cyan":"cyan","color.blue":"blue","color.pink":"pink","color.white":"white","field.colors":"Colors","field.rise":"Rise","field.hold":"Hold","field.fall":"Fall","field.gap":"Gap","field.crossfade":"Crossfade","field.pause":"Pause","field.delay":"Delay","field.pulses":"Pulses","field.repeat":"Repeat","field.duration":"Duration","field.brightness_pct":"Brightness","field.level":"Bar","field.level_to":"Bar at the end","field.motion":"Motion","field.engine":"Played by","empty.endless":"Endless","empty.own":"As set","empty.none":"None","motion.none":"None","motion.forward":"Forward","motion.backward":"Backward","motion.bounce":"Bounce","engine.auto":"Automatic","engine.chip":"The chip","engine.host":"Home Assistant"}});function H2(){return document.documentElement.lang||"en"}function T1(M){return M in P1}function A(M,H={}){let[C=""]=H2().split("-");return(g2[H2()]?.[M]??g2[C]?.[M]??P1[M]).replace(/\{(\w+)\}/g,(L,r)=>String(H[r]))}function n1(M){let H=M.toLocaleString(H2(),{maximumFractionDigits:2});return A("seconds",{number:H})}var g2,k=m(()=>{"use strict";f2();g2={en:P1}});var R1,F1,V2,k2,h1,b2,Z,y2,L2,M2=m(()=>{R1=globalThis,F1=R1.ShadowRoot&&(R1.ShadyCSS===void 0||R1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,V2=Symbol(),k2=new WeakMap,h1=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==V2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(F1&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=k2.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&k2.set(C,H))}return H}toString(){return this.cssText}},b2=M=>new h1(typeof M=="string"?M:M+"",void 0,V2),Z=(M,...H)=>{let C=M.length===1?M[0]:H.reduce((V,L,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(L)+M[r+1],M[0]);return new h1(C,M,V2)},y2=(M,H)=>{if(F1)M.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),L=R1.litNonce;L!==void 0&&V.setAttribute("nonce",L),V.textContent=C.cssText,M.appendChild(V)}},L2=F1?M=>M:M=>M instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return b2(C)})(M):M});var r3,e3,t3,i3,o3,A3,E1,w2,a3,d3,O1,f1,D1,B2,U,g1=m(()=>{M2();M2();({is:r3,defineProperty:e3,getOwnPropertyDescriptor:t3,getOwnPropertyNames:i3,getOwnPropertySymbols:o3,getPrototypeOf:A3}=Object),E1=globalThis,w2=E1.trustedTypes,a3=w2?w2.emptyScript:"",d3=E1.reactiveElementPolyfillSupport,O1=(M,H)=>M,f1={toAttribute(M,H){switch(H){case Boolean:M=M?a3:null;break;case Object:case Array:M=M==null?M:JSON.stringify(M)}return M},fromAttribute(M,H){let C=M;switch(H){case Boolean:C=M!==null;break;case Number:C=M===null?null:Number(M);break;case Object:case Array:try{C=JSON.parse(M)}catch{C=null}}return C}},D1=(M,H)=>!r3(M,H),B2={attribute:!0,type:String,converter:f1,reflect:!1,useDefault:!1,hasChanged:D1};Symbol.metadata??=Symbol("metadata"),E1.litPropertyMetadata??=new WeakMap;U=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=B2){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),L=this.getPropertyDescriptor(H,V,C);L!==void 0&&e3(this.prototype,H,L)}}static getPropertyDescriptor(H,C,V){let{get:L,set:r}=t3(this.prototype,H)??{get(){return this[C]},set(e){this[C]=e}};return{get:L,set(e){let i=L?.call(this);r?.call(this,e),this.requestUpdate(H,i,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??B2}static _$Ei(){if(this.hasOwnProperty(O1("elementProperties")))return;let H=A3(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(O1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(O1("properties"))){let C=this.properties,V=[...i3(C),...o3(C)];for(let L of V)this.createProperty(L,C[L])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,L]of C)this.elementProperties.set(V,L)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let L=this._$Eu(C,V);L!==void 0&&this._$Eh.set(L,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let L of V)C.unshift(L2(L))}else H!==void 0&&C.push(L2(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return y2(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),L=this.constructor._$Eu(H,V);if(L!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:f1).toAttribute(C,V.type);this._$Em=H,r==null?this.removeAttribute(L):this.setAttribute(L,r),this._$Em=null}}_$AK(H,C){let V=this.constructor,L=V._$Eh.get(H);if(L!==void 0&&this._$Em!==L){let r=V.getPropertyOptions(L),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:f1;this._$Em=L;let i=e.fromAttribute(C,r.type);this[L]=i??this._$Ej?.get(L)??i,this._$Em=null}}requestUpdate(H,C,V,L=!1,r){if(H!==void 0){let e=this.constructor;if(L===!1&&(r=this[H]),V??=e.getPropertyOptions(H),!((V.hasChanged??D1)(r,C)||V.useDefault&&V.reflect&&r===this._$Ej?.get(H)&&!this.hasAttribute(e._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:L,wrapped:r},e){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,e??C??this[H]),r!==!0||e!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),L===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[L,r]of this._$Ep)this[L]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[L,r]of V){let{wrapped:e}=r,i=this[L];e!==!0||this._$AL.has(L)||i===void 0||this.C(L,void 0,r,i)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};U.elementStyles=[],U.shadowRootOptions={mode:"open"},U[O1("elementProperties")]=new Map,U[O1("finalized")]=new Map,d3?.({ReactiveElement:U}),(E1.reactiveElementVersions??=[]).push("2.1.2")});function I2(M,H){if(!o2(M)||!M.hasOwnProperty("raw"))throw Error("invalid template strings array");return T2!==void 0?T2.createHTML(H):H}function r1(M,H,C=M,V){if(H===P)return H;let L=V!==void 0?C._$Co?.[V]:C._$Cl,r=y1(H)?void 0:H._$litDirective$;return L?.constructor!==r&&(L?._$AO?.(!1),r===void 0?L=void 0:(L=new r(M),L._$AT(M,C,V)),V!==void 0?(C._$Co??=[])[V]=L:C._$Cl=L),L!==void 0&&(H=r1(M,L._$AS(M,H.values),L,V)),H}var e2,P2,$1,T2,t2,_,i2,p3,M1,b1,y1,o2,N2,r2,k1,R2,F2,V1,E2,D2,W2,A2,d,G1,C0,P,l,$2,L1,U2,w1,N1,l1,e1,W1,I1,U1,_1,_2,m3,G2,t1=m(()=>{e2=globalThis,P2=M=>M,$1=e2.trustedTypes,T2=$1?$1.createPolicy("lit-html",{createHTML:M=>M}):void 0,t2="$lit$",_=`lit$${Math.random().toFixed(9).slice(2)}$`,i2="?"+_,p3=`<${i2}>`,M1=document,b1=()=>M1.createComment(""),y1=M=>M===null||typeof M!="object"&&typeof M!="function",o2=Array.isArray,N2=M=>o2(M)||typeof M?.[Symbol.iterator]=="function",r2=`[ 	
\f\r]`,k1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,R2=/-->/g,F2=/>/g,V1=RegExp(`>|${r2}(?:([^\\s"'>=/]+)(${r2}*=${r2}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),E2=/'/g,D2=/"/g,W2=/^(?:script|style|textarea|title)$/i,A2=M=>(H,...C)=>({_$litType$:M,strings:H,values:C}),d=A2(1),G1=A2(2),C0=A2(3),P=Symbol.for("lit-noChange"),l=Symbol.for("lit-nothing"),$2=new WeakMap,L1=M1.createTreeWalker(M1,129);U2=(M,H)=>{let C=M.length-1,V=[],L,r=H===2?"<svg>":H===3?"<math>":"",e=k1;for(let i=0;i<C;i++){let t=M[i],n,s,p=-1,x=0;for(;x<t.length&&(e.lastIndex=x,s=e.exec(t),s!==null);)x=e.lastIndex,e===k1?s[1]==="!--"?e=R2:s[1]!==void 0?e=F2:s[2]!==void 0?(W2.test(s[2])&&(L=RegExp("</"+s[2],"g")),e=V1):s[3]!==void 0&&(e=V1):e===V1?s[0]===">"?(e=L??k1,p=-1):s[1]===void 0?p=-2:(p=e.lastIndex-s[2].length,n=s[1],e=s[3]===void 0?V1:s[3]==='"'?D2:E2):e===D2||e===E2?e=V1:e===R2||e===F2?e=k1:(e=V1,L=void 0);let u=e===V1&&M[i+1].startsWith("/>")?" ":"";r+=e===k1?t+p3:p>=0?(V.push(n),t.slice(0,p)+t2+t.slice(p)+_+u):t+_+(p===-2?i:u)}return[I2(M,r+(M[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},w1=class M{constructor({strings:H,_$litType$:C},V){let L;this.parts=[];let r=0,e=0,i=H.length-1,t=this.parts,[n,s]=U2(H,C);if(this.el=M.createElement(n,V),L1.currentNode=this.el.content,C===2||C===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(L=L1.nextNode())!==null&&t.length<i;){if(L.nodeType===1){if(L.hasAttributes())for(let p of L.getAttributeNames())if(p.endsWith(t2)){let x=s[e++],u=L.getAttribute(p).split(_),h=/([.?@])?(.*)/.exec(x);t.push({type:1,index:r,name:h[2],strings:u,ctor:h[1]==="."?W1:h[1]==="?"?I1:h[1]==="@"?U1:e1}),L.removeAttribute(p)}else p.startsWith(_)&&(t.push({type:6,index:r}),L.removeAttribute(p));if(W2.test(L.tagName)){let p=L.textContent.split(_),x=p.length-1;if(x>0){L.textContent=$1?$1.emptyScript:"";for(let u=0;u<x;u++)L.append(p[u],b1()),L1.nextNode(),t.push({type:2,index:++r});L.append(p[x],b1())}}}else if(L.nodeType===8)if(L.data===i2)t.push({type:2,index:r});else{let p=-1;for(;(p=L.data.indexOf(_,p+1))!==-1;)t.push({type:7,index:r}),p+=_.length-1}r++}}static createElement(H,C){let V=M1.createElement("template");return V.innerHTML=H,V}};N1=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,L=(H?.creationScope??M1).importNode(C,!0);L1.currentNode=L;let r=L1.nextNode(),e=0,i=0,t=V[0];for(;t!==void 0;){if(e===t.index){let n;t.type===2?n=new l1(r,r.nextSibling,this,H):t.type===1?n=new t.ctor(r,t.name,t.strings,this,H):t.type===6&&(n=new _1(r,this,H)),this._$AV.push(n),t=V[++i]}e!==t?.index&&(r=L1.nextNode(),e++)}return L1.currentNode=M1,L}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},l1=class M{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,L){this.type=2,this._$AH=l,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=L,this._$Cv=L?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=r1(this,H,C),y1(H)?H===l||H==null||H===""?(this._$AH!==l&&this._$AR(),this._$AH=l):H!==this._$AH&&H!==P&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):N2(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==l&&y1(this._$AH)?this._$AA.nextSibling.data=H:this.T(M1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,L=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=w1.createElement(I2(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===L)this._$AH.p(C);else{let r=new N1(L,this),e=r.u(this.options);r.p(C),this.T(e),this._$AH=r}}_$AC(H){let C=$2.get(H.strings);return C===void 0&&$2.set(H.strings,C=new w1(H)),C}k(H){o2(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,L=0;for(let r of H)L===C.length?C.push(V=new M(this.O(b1()),this.O(b1()),this,this.options)):V=C[L],V._$AI(r),L++;L<C.length&&(this._$AR(V&&V._$AB.nextSibling,L),C.length=L)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=P2(H).nextSibling;P2(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},e1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,L,r){this.type=1,this._$AH=l,this._$AN=void 0,this.element=H,this.name=C,this._$AM=L,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=l}_$AI(H,C=this,V,L){let r=this.strings,e=!1;if(r===void 0)H=r1(this,H,C,0),e=!y1(H)||H!==this._$AH&&H!==P,e&&(this._$AH=H);else{let i=H,t,n;for(H=r[0],t=0;t<r.length-1;t++)n=r1(this,i[V+t],C,t),n===P&&(n=this._$AH[t]),e||=!y1(n)||n!==this._$AH[t],n===l?H=l:H!==l&&(H+=(n??"")+r[t+1]),this._$AH[t]=n}e&&!L&&this.j(H)}j(H){H===l?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},W1=class extends e1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===l?void 0:H}},I1=class extends e1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==l)}},U1=class extends e1{constructor(H,C,V,L,r){super(H,C,V,L,r),this.type=5}_$AI(H,C=this){if((H=r1(this,H,C,0)??l)===P)return;let V=this._$AH,L=H===l&&V!==l||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,r=H!==l&&(V===l||L);L&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},_1=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){r1(this,H)}},_2={M:t2,P:_,A:i2,C:1,L:U2,R:N1,D:N2,V:r1,I:l1,H:e1,N:I1,U:U1,B:W1,F:_1},m3=e2.litHtmlPolyfillSupport;m3?.(w1,l1),(e2.litHtmlVersions??=[]).push("3.3.3");G2=(M,H,C)=>{let V=C?.renderBefore??H,L=V._$litPart$;if(L===void 0){let r=C?.renderBefore??null;V._$litPart$=L=new l1(H.insertBefore(b1(),r),r,void 0,C??{})}return L._$AI(M),L}});var a2,v,n3,Q2=m(()=>{g1();g1();t1();t1();a2=globalThis,v=class extends U{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=G2(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return P}};v._$litElement$=!0,v.finalized=!0,a2.litElementHydrateSupport?.({LitElement:v});n3=a2.litElementPolyfillSupport;n3?.({LitElement:v});(a2.litElementVersions??=[]).push("4.2.2")});var z2=m(()=>{});var g=m(()=>{g1();t1();Q2();z2()});var S,K2=m(()=>{S=M=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(M,H)}):customElements.define(M,H)}});function a(M){return(H,C)=>typeof C=="object"?v3(M,H,C):((V,L,r)=>{let e=L.hasOwnProperty(r);return L.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(L,r):void 0})(M,H,C)}var l3,v3,d2=m(()=>{g1();l3={attribute:!0,type:String,converter:f1,reflect:!1,hasChanged:D1},v3=(M=l3,H,C)=>{let{kind:V,metadata:L}=C,r=globalThis.litPropertyMetadata.get(L);if(r===void 0&&globalThis.litPropertyMetadata.set(L,r=new Map),V==="setter"&&((M=Object.create(M)).wrapped=!0),r.set(C.name,M),V==="accessor"){let{name:e}=C;return{set(i){let t=H.get.call(this);H.set.call(this,i),this.requestUpdate(e,t,M,!0,i)},init(i){return i!==void 0&&this.C(e,void 0,M,i),i}}}if(V==="setter"){let{name:e}=C;return function(i){let t=this[e];H.call(this,i),this.requestUpdate(e,t,M,!0,i)}}throw Error("Unsupported decorator location: "+V)}});function w(M){return a({...M,state:!0,attribute:!1})}var q2=m(()=>{d2();});var j2=m(()=>{});var i1,v1=m(()=>{i1=(M,H,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof H!="object"&&Object.defineProperty(M,H,C),C)});function X(M,H){return(C,V,L)=>{let r=e=>e.renderRoot?.querySelector(M)??null;if(H){let{get:e,set:i}=typeof V=="object"?C:L??(()=>{let t=Symbol();return{get(){return this[t]},set(n){this[t]=n}}})();return i1(C,V,{get(){let t=e.call(this);return t===void 0&&(t=r(this),(t!==null||this.hasUpdated)&&i.call(this,t)),t}})}return i1(C,V,{get(){return r(this)}})}}var X2=m(()=>{v1();});var Y2=m(()=>{v1();});var J2=m(()=>{v1();});var C5=m(()=>{v1();});var H5=m(()=>{v1();});var b=m(()=>{K2();d2();q2();j2();X2();Y2();J2();C5();H5()});var V5,L5,M5,r5,e5,t5,i5,x1,o5,A5,a5,d5,p5,m5,n5,G=m(()=>{V5="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",L5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",M5="M6.45,17.45L1,12L6.45,6.55L7.86,7.96L4.83,11H19.17L16.14,7.96L17.55,6.55L23,12L17.55,17.45L16.14,16.04L19.17,13H4.83L7.86,16.04L6.45,17.45Z",r5="M4,11V13H16L10.5,18.5L11.92,19.92L19.84,12L11.92,4.08L10.5,5.5L16,11H4Z",e5="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",t5="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",i5="M6,4H18V5H21V7H18V9H21V11H18V13H21V15H18V17H21V19H18V20H6V19H3V17H6V15H3V13H6V11H3V9H6V7H3V5H6V4M11,15V18H12V15H11M13,15V18H14V15H13M15,15V18H16V15H15Z",x1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",o5="M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z",A5="M21.8,13H20V21H13V17.67L15.79,14.88L16.5,15C17.66,15 18.6,14.06 18.6,12.9C18.6,11.74 17.66,10.8 16.5,10.8A2.1,2.1 0 0,0 14.4,12.9L14.5,13.61L13,15.13V9.65C13.66,9.29 14.1,8.6 14.1,7.8A2.1,2.1 0 0,0 12,5.7A2.1,2.1 0 0,0 9.9,7.8C9.9,8.6 10.34,9.29 11,9.65V15.13L9.5,13.61L9.6,12.9A2.1,2.1 0 0,0 7.5,10.8A2.1,2.1 0 0,0 5.4,12.9A2.1,2.1 0 0,0 7.5,15L8.21,14.88L11,17.67V21H4V13H2.25C1.83,13 1.42,13 1.42,12.79C1.43,12.57 1.85,12.15 2.28,11.72L11,3C11.33,2.67 11.67,2.33 12,2.33C12.33,2.33 12.67,2.67 13,3L17,7V6H19V9L21.78,11.78C22.18,12.18 22.59,12.59 22.6,12.8C22.6,13 22.2,13 21.8,13M7.5,12A0.9,0.9 0 0,1 8.4,12.9A0.9,0.9 0 0,1 7.5,13.8A0.9,0.9 0 0,1 6.6,12.9A0.9,0.9 0 0,1 7.5,12M16.5,12C17,12 17.4,12.4 17.4,12.9C17.4,13.4 17,13.8 16.5,13.8A0.9,0.9 0 0,1 15.6,12.9A0.9,0.9 0 0,1 16.5,12M12,6.9C12.5,6.9 12.9,7.3 12.9,7.8C12.9,8.3 12.5,8.7 12,8.7C11.5,8.7 11.1,8.3 11.1,7.8C11.1,7.3 11.5,6.9 12,6.9Z",a5="M3,7V13A9,9 0 0,0 12,22A9,9 0 0,0 21,13V7H17V13A5,5 0 0,1 12,18A5,5 0 0,1 7,13V7M17,5H21V2H17M3,5H7V2H3",d5="M8,5.14V19.14L19,12.14L8,5.14Z",p5="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",m5="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",n5="M18,18H6V6H18V18Z"});function Y(M,H,C,V){return M.callWS({type:`${D}/${H}`,entity_id:C,...V})}async function Z1(M,H){let C=H,{translation_domain:V,translation_key:L}=C;if(!V||!L)return C.message;let r=await M.loadBackendTranslation("exceptions",V),e=`component.${V}.exceptions.${L}.message`;return r(e,C.translation_placeholders)||C.message}var D,o1=m(()=>{"use strict";D="lumissil"});function O(M,H,C){M.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function Q1(M,H){O(M,"hass-notification",{message:H})}function $(M,H){return(Object.hasOwn(M.states,H)?M.states[H]:void 0)?.attributes.friendly_name??H}var R=m(()=>{"use strict"});function f(M){return d`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${M} /></svg>`}var Q=m(()=>{"use strict";g()});function l5(M){return!!M&&Math.max(...M.slice(1))>=x3}function Z3([,...M]){return`color-mix(in srgb, rgb(${M.map(C=>Math.round(255*C/Math.max(...M))).join(" ")}) 78%, var(--secondary-text-color))`}var x3,A1,p2=m(()=>{"use strict";g();b();x3=12;A1=class extends v{constructor(){super(...arguments);this.track=[];this.colored=!1}render(){let C=this.track.at(-1)?.[0]||1,V=Math.max(1,...this.track.flatMap(([,...e])=>e)),L=this.track.map(([e,...i])=>`${100*e/C},${100-100*Math.max(...i)/V}`).join(" "),r=this.colored?"url(#ink)":"currentColor";return d`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="ink" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored?this.stops(C):[]}
      </linearGradient>
      <polygon points="0,100 ${L} 100,100" fill=${r} />
      <polyline points=${L} stroke=${r} />
    </svg>`}stops(C){return this.track.flatMap((V,L)=>(l5(V)?[V]:[this.track[L-1],this.track[L+1]]).filter(l5).map(e=>G1`<stop offset=${V[0]/C} stop-color=${Z3(e)} />`))}};A1.styles=Z`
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
  `,o([a({attribute:!1})],A1.prototype,"track",2),o([a({attribute:!1})],A1.prototype,"colored",2),A1=o([S("lumissil-picture")],A1)});var c,z1,B=m(()=>{"use strict";g();c=Z`
  :host {
    display: block;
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
  .quiet {
    font-size: 12px;
    color: var(--secondary-text-color);
  }
  .cut {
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
`,z1=Z`
  .stage {
    border-radius: 12px;
    background: radial-gradient(120% 140% at 50% 0, #1b202b, #0b0d12);
    color: #e6e9ef;
    --secondary-text-color: #a0a8b8;
  }
`});function m2(M,H,C,V){let L=M.states[H];return C===s1?A("effects.steady"):!L||V.some(r=>r.saved&&r.name===C)?C:M.formatEntityAttributeValue(L,"effect",C)}var s1,s3,N,n2=m(()=>{"use strict";G();g();b();R();k();Q();p2();B();s1="off",s3={forward:r5,backward:L5,bounce:M5};N=class extends v{constructor(){super(...arguments);this.entityId="";this.effects=[];this.disabled=!1}firstUpdated(){let C=this.renderRoot.querySelector("[aria-pressed=true]");requestAnimationFrame(()=>this.scrollLeft=(C?.offsetLeft??0)-this.clientWidth/2)}render(){return this.effects.map(C=>{let V=m2(this.hass,this.entityId,C.name,this.effects),L=s3[C.draft.motion];return d`<button
        aria-pressed=${C.name===this.current}
        title=${V}
        ?disabled=${this.disabled}
        @click=${()=>O(this,"pick",C)}
      >
        <div class="row">
          <lumissil-picture
            class="grow"
            .track=${C.picture}
            .colored=${!!C.draft.colors}
          ></lumissil-picture>
          ${L?f(L):l}
        </div>
        <div class="cut">${V}</div>
      </button>`})}};N.styles=[c,Z`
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
    `],o([a({attribute:!1})],N.prototype,"hass",2),o([a({attribute:!1})],N.prototype,"entityId",2),o([a({attribute:!1})],N.prototype,"effects",2),o([a({attribute:!1})],N.prototype,"current",2),o([a({attribute:!1})],N.prototype,"disabled",2),N=o([S("lumissil-effect-tiles")],N)});var u3,a1,v5=m(()=>{"use strict";g();b();R();k();B();u3={motion:["motion.none","motion.forward","motion.backward","motion.bounce"],engine:["engine.auto","engine.chip","engine.host"]},a1=class extends v{constructor(){super(...arguments);this.field="motion";this.value=""}render(){return d`<h3 id="title">${A(`field.${this.field}`)}</h3>
      <div role="group" aria-labelledby="title">
        ${u3[this.field].map(C=>{let[,V]=C.split(".");return d`<button
            aria-pressed=${V===this.value}
            @click=${()=>O(this,"edit",{[this.field]:V})}
          >
            ${A(C)}
          </button>`})}
      </div>`}};a1.styles=[c,Z`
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
    `],o([a()],a1.prototype,"field",2),o([a({attribute:!1})],a1.prototype,"value",2),a1=o([S("lumissil-choice")],a1)});function h3(M){if(M.startsWith("#"))return M;let[H=0,C=0,V=0,L=0]=M.split(",").map(Number),r=e=>Math.min(e+L,255).toString(16).padStart(2,"0");return`#${[H,C,V].map(r).join("")}`}var S3,c3,u1,x5=m(()=>{"use strict";G();g();b();R();k();Q();B();S3=16,c3=[["color.red","#ff0000"],["color.orange","#ff8800"],["color.green","#00ff00"],["color.cyan","#00ffff"],["color.blue","#0000ff"],["color.pink","#ff00aa"],["color.white","#ffffff"]];u1=class extends v{constructor(){super(...arguments);this.colors=[]}render(){let{colors:C}=this;return d`<div class="row">
        <h3 class="grow">${A("field.colors")}</h3>
        <div class="palette" role="group" aria-label=${A("colors.add")}>
          ${c3.map(([V,L])=>d`<button
                title=${A("colors.add_this",{color:A(V)})}
                ?disabled=${C.length>=S3}
                @click=${()=>this.set([...C,L])}
              >
                <i style="background: ${L}">${f(p5)}</i>
              </button>`)}
        </div>
      </div>
      <div class="row chosen">
        ${C.map((V,L)=>this.renderColor(V,L))}
        ${C.length?l:d`<span class="own">${A("colors.own")}</span>`}
      </div>`}renderColor(C,V){let L=V+1;return d`<div class="row chip">
      <input
        type="color"
        aria-label=${A("colors.color",{number:L})}
        .value=${h3(C)}
        @input=${r=>this.set(this.colors.with(V,r.target.value))}
      />
      <button
        class="round"
        aria-label=${A("colors.remove",{number:L})}
        @click=${()=>this.set(this.colors.toSpliced(V,1))}
      >
        ${f(x1)}
      </button>
    </div>`}set(C){O(this,"edit",{colors:C.length?C:void 0})}};u1.styles=[c,Z`
      .palette {
        display: flex;
      }
      .palette button {
        display: grid;
        place-items: center;
        width: 34px;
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
    `],o([a({attribute:!1})],u1.prototype,"colors",2),u1=o([S("lumissil-colors")],u1)});var l2,s5,Z5,O3,J,v2=m(()=>{"use strict";g();b();R();k();B();l2=3600,s5={unit:"seconds",min:0},Z5={unit:"percent",min:0,empty:"empty.none"},O3={pulses:{min:1},repeat:{min:0,empty:"empty.endless"},duration:{...s5,empty:"empty.endless"},brightness_pct:{unit:"percent",min:1,empty:"empty.own"},level:Z5,level_to:Z5},J=class extends v{constructor(){super(...arguments);this.field="rise"}get look(){return O3[this.field]??s5}updated(C){(C.has("field")||this.read()!==this.value)&&this.show()}render(){let{unit:C,min:V,empty:L}=this.look;return d`<label>
      <div class="quiet cut">${A(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${V}
          step=${C==="seconds"?"any":1}
          placeholder=${L?A(L):V}
          @input=${()=>O(this,"edit",{[this.field]:this.read()})}
          @blur=${this.show}
        />
        <span class="quiet" aria-hidden="true">${C&&A(C,{number:""})}</span>
      </div>
    </label>`}read(){let{min:C,empty:V}=this.look,L=this.input.valueAsNumber;return Number.isNaN(L)?V?void 0:C:L}show(){let C=this.field==="repeat"&&!this.value;this.input.value=C?"":String(this.value??"")}};J.styles=[c,Z`
      :host {
        min-width: 0;
      }
      label {
        display: block;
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
    `],o([a({attribute:!1})],J.prototype,"field",2),o([a({attribute:!1})],J.prototype,"value",2),o([X("input")],J.prototype,"input",2),J=o([S("lumissil-number-box")],J)});function x2(M){let H=10**Math.floor(Math.log10(M));return([1,2,5].find(C=>C*H>=M)??10)*H}var f3,g3,k3,b3,y3,d1,u5=m(()=>{"use strict";g();b();R();k();B();v2();f3=[["rise",!0],["hold",!0],["fall",!1],["gap",!1]],g3=[["hold",!0],["crossfade",!0]],k3=1.3,b3=1,y3={ArrowRight:1,ArrowUp:1,ArrowLeft:-1,ArrowDown:-1,PageUp:10,PageDown:-10};d1=class extends v{get parts(){return this.draft.crossfade?g3:f3}get span(){let H=this.parts.reduce((C,[V])=>C+this.seconds(V),0);return this.drag?Math.max(this.drag.span,H):Math.max(H*k3,b3)}seconds(H){return this.draft[H]??0}render(){let{span:H}=this,C=0,V=this.parts.map(([i,t])=>(C+=this.seconds(i),{field:i,x:100*C/H,y:t?0:100})),L=`0,${this.draft.crossfade?0:100} ${V.map(({x:i,y:t})=>`${i},${t}`).join(" ")}`,r=x2(H/6),e=[...Array(Math.floor(H/r)+1).keys()].map(i=>i*r);return d`<div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${e.map(i=>G1`<path d="M${100*i/H},0v100" />`)}
        <path d="M0,100h100" />
        <polygon points="0,100 ${L} ${V.at(-1)?.x},100" />
        <polyline points=${L} />
      </svg>
      ${e.map(i=>d`<span class="quiet tick" style="left: ${100*i/H}%">${n1(i)}</span>`)}
      ${V.map(({field:i,x:t,y:n},s)=>{let p=V[s-1],x=p?.y===n?`max(${t}%, ${p.x}% + 26px)`:`${t}%`;return this.renderHandle(i,`left: ${x}; top: ${n}%`)})}
    </div>`}renderHandle(H,C){let[V,L]=[A(`field.${H}`),this.seconds(H)];return d`<div
      class="handle"
      role="slider"
      tabindex="0"
      style=${C}
      aria-label=${V}
      aria-valuemin="0"
      aria-valuemax=${l2}
      aria-valuenow=${L}
      aria-valuetext=${n1(L)}
      @pointerdown=${r=>this.grab(r,H)}
      @pointermove=${this.move}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${r=>this.nudge(r,H)}
    >
      <b>${V} ${n1(L)}</b>
    </div>`}grab(H,C){H.currentTarget.setPointerCapture(H.pointerId),this.drag={field:C,x:H.clientX,seconds:this.seconds(C),span:this.span}}move(H){let C=H.currentTarget.parentElement?.clientWidth;if(!this.drag||!C)return;let{field:V,x:L,seconds:r,span:e}=this.drag;this.set(V,r+(H.clientX-L)/C*e,x2(e/300))}nudge(H,C){let V=y3[H.key];if(!V)return;H.preventDefault();let L=x2(this.span/100);this.set(C,this.seconds(C)+V*L,L)}set(H,C,V){let L=H==="crossfade"?V:0,r=Math.min(Math.max(Math.round(C/V)*V,L),l2);O(this,"edit",{[H]:Number(r.toFixed(3))})}};d1.styles=[c,Z`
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
        touch-action: none;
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
    `],o([a({attribute:!1})],d1.prototype,"draft",2),o([w()],d1.prototype,"drag",2),d1=o([S("lumissil-curve-editor")],d1)});var C1,S5=m(()=>{"use strict";g();b();k();B();v5();x5();u5();v2();C1=class extends v{constructor(){super(...arguments);this.hasColor=!1;this.hasPixels=!1}render(){let{draft:C}=this,V=C.rise!==void 0;return d`<div class="row">
        <h3 class="grow">${A("designer.shape")}</h3>
        <span class="quiet">${V?A("designer.drag"):l}</span>
      </div>
      ${V?d`<lumissil-curve-editor .draft=${C}></lumissil-curve-editor>
              ${this.boxes("rise","hold","fall","gap")}
              ${this.boxes("pulses","pause","repeat","crossfade")}`:d`<p class="quiet">${A("designer.no_times")}</p>
              ${this.boxes("pulses","repeat")}`}
      ${this.hasColor?d`<lumissil-colors .colors=${C.colors??[]}></lumissil-colors>`:l}
      ${this.hasPixels?d`<lumissil-choice field="motion" .value=${C.motion}></lumissil-choice>`:l}
      <details>
        <summary>${A("designer.more")}</summary>
        ${this.boxes("brightness_pct","delay","duration")} ${this.boxes("level","level_to")}
        <lumissil-choice field="engine" .value=${C.engine}></lumissil-choice>
      </details>`}boxes(...C){return d`<div class="boxes">
      ${C.map(V=>d`<lumissil-number-box .field=${V} .value=${this.draft[V]}></lumissil-number-box>`)}
    </div>`}};C1.styles=[c,Z`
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
    `],o([a({attribute:!1})],C1.prototype,"draft",2),o([a({attribute:!1})],C1.prototype,"hasColor",2),o([a({attribute:!1})],C1.prototype,"hasPixels",2),C1=o([S("lumissil-fields")],C1)});async function c5(M,H){if(isSecureContext)return navigator.clipboard.writeText(M);let C=H.appendChild(document.createElement("textarea"));C.value=M,C.select();let V=document.execCommand("copy");if(C.remove(),!V)throw new Error}var h5=m(()=>{"use strict"});var w3,y,O5=m(()=>{"use strict";G();g();b();o1();R();k();Q();B();h5();w3=400,y=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.invalid=!1;this.copied=!1;this.busy=!1;this.copyYaml=async()=>{let C=await this.previewer.settled();C&&await c5(C.yaml,this.form),this.copied=!!C};this.save=async()=>{let{draft:C,name:V,updates:L}=this,{error:r}=await this.send("save",{draft:C,name:V,update:L});if(r){let e=await this.hass.loadBackendTranslation("config_subentries",D),i=`component.${D}.config_subentries.effect.error.${r.key}`;this.error=e(i,r.facts)||A("failed");return}Q1(this,A("designer.saved",{name:V})),O(this,"saved")}}get trial(){return this.view.light?.notifications.find(C=>C.trial)}get name(){let C=this.view.effects?.map(({name:L})=>L)??[],V=A("designer.new_name");for(let L=2;C.includes(V);L++)V=`${A("designer.new_name")} ${L}`;return this.typedName??this.origin??V}get updates(){return this.name.trim()===this.origin}willUpdate(C){C.has("origin")&&(this.typedName=void 0),C.has("draft")&&(this.copied=!1),(C.has("draft")||C.has("typedName"))&&(this.error=void 0)}updated(C){C.get("draft")&&(clearTimeout(this.retryTimer),this.retryTimer=setTimeout(()=>{!this.isConnected||!this.trial||this.invalid||this.attempt(()=>this.send("try",{draft:this.draft}))},w3))}render(){let{trial:C}=this,{light:V}=this.view,L=()=>C?this.send("dismiss",{notification:C.handle}):this.send("try",{draft:this.draft});return d`${this.error?d`<p role="alert">${this.error}</p>`:l}
      <form @submit=${this.submit}>
        <div class="row">
          <button
            type="button"
            class="pill try"
            ?disabled=${!C&&(this.invalid||!V?.available)}
            @click=${()=>this.attempt(L)}
          >
            ${f(C?n5:d5)} ${A(C?"designer.stop":"designer.try")}
          </button>
          <button
            type="button"
            class="pill copy"
            ?disabled=${this.invalid}
            @click=${()=>this.attempt(this.copyYaml)}
          >
            ${f(this.copied?t5:o5)}
            ${A(this.copied?"designer.copied":"designer.copy")}
          </button>
        </div>
        ${this.hass.user?.is_admin?this.renderSaving():l}
      </form>`}renderSaving(){return d`<div class="row saving">
      <input
        class="grow"
        aria-label=${A("designer.name")}
        placeholder=${A("designer.name")}
        .value=${this.name}
        @input=${C=>this.typedName=C.target.value}
      />
      <button class="pill save" ?disabled=${this.invalid||this.busy}>
        ${A(this.updates?"designer.update":"designer.save")}
      </button>
    </div>`}send(C,V){return Y(this.hass,C,this.entityId,V)}async attempt(C){if(!this.busy){[this.busy,this.error]=[!0,void 0];try{await C()}catch(V){this.error=await Z1(this.hass,V)||A("failed")}finally{this.busy=!1}}}submit(C){C.preventDefault(),this.attempt(this.save)}};y.styles=[c,Z`
      p {
        margin-bottom: 8px;
        color: var(--error-color);
        overflow-wrap: anywhere;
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
    `],o([a({attribute:!1})],y.prototype,"hass",2),o([a({attribute:!1})],y.prototype,"entityId",2),o([a({attribute:!1})],y.prototype,"view",2),o([a({attribute:!1})],y.prototype,"draft",2),o([a({attribute:!1})],y.prototype,"previewer",2),o([a({attribute:!1})],y.prototype,"invalid",2),o([a({attribute:!1})],y.prototype,"origin",2),o([w()],y.prototype,"typedName",2),o([w()],y.prototype,"error",2),o([w()],y.prototype,"copied",2),o([w()],y.prototype,"busy",2),o([X("form")],y.prototype,"form",2),y=o([S("lumissil-footer")],y)});function F3(M,H,C,V){let L=Math.min(C,V),r=[...Array(M).keys()];if(H&&M>2){let n=L*.33,s=Math.min(n*Math.sin(Math.PI/M)*.68,L*.08);return r.map(p=>({x:C/2+n*Math.sin(Z2*p/M),y:V/2-n*Math.cos(Z2*p/M),radius:s}))}let e=Math.ceil(M/T3),i=Math.ceil(M/e),t=Math.min(C/(i+1.5),V/(e+1));return r.map(n=>({x:C/2+(n%i-(i-1)/2)*t,y:V/2+(Math.floor(n/i)-(e-1)/2)*t,radius:Math.min(t*.38,L/2/s2,B3)}))}function f5(M,H,C){let V=M.getContext("2d");if(!V)return;let[L,r]=[M.width/devicePixelRatio,M.height/devicePixelRatio],e=F3(H.length,C,L,r),i=({x:t,y:n},s,p)=>{V.fillStyle=p,V.beginPath(),V.arc(t,n,s,0,Z2),V.fill()};V.setTransform(devicePixelRatio,0,0,devicePixelRatio,0,0),V.clearRect(0,0,L,r),V.globalCompositeOperation="lighten",e.forEach((t,n)=>{let{x:s,y:p,radius:x}=t,u=H[n]??[0,0,0],h=Math.max(...u)/255;if(i(t,x+1,"#2f3542"),!h)return;let T=u.map(B1=>Math.round(B1/h)).join(" "),j=V.createRadialGradient(s,p,x*.8,s,p,x*s2);j.addColorStop(0,`rgb(${T} / ${.6*h})`),j.addColorStop(.35,`rgb(${T} / ${.17*h})`),j.addColorStop(1,`rgb(${T} / 0)`),i(t,x*s2,j)}),e.forEach((t,n)=>{V.globalCompositeOperation="source-over",i(t,t.radius,R3),V.globalCompositeOperation="screen";let{x:s,y:p,radius:x}=t,u=H[n]??[0,0,0];i(t,x,`rgb(${u.join(" ")})`);let h=V.createRadialGradient(s,p,0,s,p,x*P3);h.addColorStop(0,`rgb(255 255 255 / ${.6*(Math.max(...u)/255)**2})`),h.addColorStop(1,"rgb(255 255 255 / 0)"),i(t,x,h)})}var Z2,B3,s2,P3,T3,R3,g5=m(()=>{"use strict";Z2=2*Math.PI,B3=20,s2=3,P3=.85,T3=36,R3="#1e222b"});function k5(M,H){let C=M.loops_from??M.length,L=H>M.length&&C<M.length?C+(H-C)%(M.length-C):H,r=M.tracks.map(e=>E3(e,L));return M.pixels.map(e=>r[e]??[0,0,0])}function b5(M,H){return H>=M.length&&(M.loops_from??M.length)>=M.length}function E3(M,H){let C=M.findIndex(([i])=>i>H),V=M.at(C<0?-1:Math.max(C-1,0))??[0,0,0,0],L=M[C]??V,r=L===V?0:(H-V[0])/(L[0]-V[0]),e=i=>Math.round(V[i]+(L[i]-V[i])*r);return[e(1),e(2),e(3)]}var y5=m(()=>{"use strict"});var K1,E,u2=m(()=>{"use strict";g();b();g5();y5();K1=matchMedia("(prefers-reduced-motion: reduce)"),E=class extends v{constructor(){super(...arguments);this.began=0;this.pixels=1;this.ring=!1;this.paused=!1;this.painted="";this.frame=0;this.resizes=new ResizeObserver(()=>{this.canvas.width=this.clientWidth*devicePixelRatio,this.canvas.height=this.clientHeight*devicePixelRatio,this.repaint()});this.repaint=()=>{this.painted="",cancelAnimationFrame(this.frame),this.play()};this.play=()=>{let{clip:C}=this,V=performance.now()/1e3-this.began,L=C?k5(C,K1.matches?C.poster:V):Array(this.pixels).fill([0,0,0]);L.join()!==this.painted&&f5(this.canvas,L,this.ring),this.painted=L.join();let r=this.paused||K1.matches||!this.isConnected;C&&!r&&!b5(C,V)&&(this.frame=requestAnimationFrame(this.play))}}connectedCallback(){super.connectedCallback(),K1.addEventListener("change",this.repaint),this.updateComplete.then(()=>this.resizes.observe(this))}disconnectedCallback(){super.disconnectedCallback(),K1.removeEventListener("change",this.repaint),this.resizes.disconnect(),cancelAnimationFrame(this.frame)}updated(C){C.size&&this.repaint()}render(){return d`<canvas aria-hidden="true"></canvas>`}};E.styles=Z`
    :host {
      display: block;
      position: relative;
    }
    canvas {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
  `,o([a({attribute:!1})],E.prototype,"clip",2),o([a({attribute:!1})],E.prototype,"began",2),o([a({attribute:!1})],E.prototype,"pixels",2),o([a({attribute:!1})],E.prototype,"ring",2),o([a({attribute:!1})],E.prototype,"paused",2),o([X("canvas")],E.prototype,"canvas",2),E=o([S("lumissil-leds")],E)});var p1,S2=m(()=>{"use strict";G();g();b();k();Q();B();p1=class extends v{constructor(){super(...arguments);this.reason=null;this.would=!1}render(){let C=this.reason?"host":"chip",V=this.reason?`reason.${this.reason}`:"player.chip_detail";return d`<div class="row ${C}">
      ${f(this.reason?A5:i5)}
      <p class="grow">
        ${A(this.would?`player.${C}_would`:`player.${C}`)}
        <span class="quiet">${T1(V)?A(V):""}</span>
      </p>
    </div>`}};p1.styles=[c,Z`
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
      .host .icon {
        color: var(--info-color);
      }
    `],o([a({attribute:!1})],p1.prototype,"reason",2),o([a({type:Boolean})],p1.prototype,"would",2),p1=o([S("lumissil-player")],p1)});var z,w5=m(()=>{"use strict";G();g();b();R();k();Q();u2();p2();S2();B();z=class extends v{constructor(){super(...arguments);this.began=0;this.ring=!1}render(){let{preview:C}=this,V=!this.ring&&(C?.clip.pixels.length??1)>1;return d`<div class="stage ${V?"stacked":""}">
        <lumissil-leds
          .clip=${C?.clip}
          .began=${this.began}
          .ring=${this.ring}
        ></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${C?.picture??[]} .colored=${!0}></lumissil-picture>
          <p class="quiet">
            ${C&&A("designer.cycle",{time:n1(C.cycle)})}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`}renderVerdict(){let{preview:C,error:V}=this;return V?d`${f(V5)}
        <p class="error">${V}</p>`:C?d`<lumissil-player class="grow" would .reason=${C.reason}></lumissil-player> ${C.snapped?d`<button class="pill" @click=${()=>O(this,"edit",C.snapped)}>
              ${f(a5)} ${A("designer.snap")}
            </button>`:l}`:l}};z.styles=[c,z1,Z`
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
    `],o([a({attribute:!1})],z.prototype,"preview",2),o([a({attribute:!1})],z.prototype,"began",2),o([a({attribute:!1})],z.prototype,"error",2),o([a({attribute:!1})],z.prototype,"ring",2),z=o([S("lumissil-preview")],z)});var q1,B5=m(()=>{"use strict";o1();k();q1=class{constructor(H){this.host=H;this.began=0}show(H){this.waiting=H,this.work??=this.catchUp()}async settled(){return await this.work,this.error?void 0:this.preview}async catchUp(){let{hass:H,entityId:C}=this.host;for(;this.waiting;){let V=this.waiting;this.waiting=void 0;try{this.take(await Y(H,"preview",C,{draft:V}))}catch(L){this.error=await Z1(H,L)??A("failed")}this.host.requestUpdate()}this.work=void 0}take(H){let C=performance.now()/1e3,V=this.preview?(C-this.began)/this.preview.cycle:0;this.began=C-V*H.cycle,this.preview=H,this.error=void 0}}});var F,P5=m(()=>{"use strict";G();g();b();o1();R();k();n2();Q();B();S5();O5();w5();B5();F=class extends v{constructor(){super(...arguments);this.entityId="";this.view={};this.ring=!1;this.previewer=new q1(this)}connectedCallback(){super.connectedCallback();let C=this.view.effects?.filter(({name:r})=>r!==s1)??[],V=this.hass.states[this.entityId]?.attributes.effect,L=C.find(({name:r})=>r===V)??C[0];L&&!this.draft&&this.startFrom(L),this.updateComplete.then(()=>{this.dialog?.removeAttribute("open"),this.dialog?.showModal()})}render(){let{hass:C,entityId:V,view:L,draft:r,origin:e,previewer:i}=this;return r?d`<dialog
      aria-labelledby="title"
      @close=${this.finish}
      @edit=${({detail:t})=>this.edit({...r,...t})}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${A("designer.title")}</h2>
            <p class="quiet cut">${$(C,V)}</p>
          </div>
          <button class="round" aria-label=${A("designer.close")} @click=${this.close}>
            ${f(x1)}
          </button>
        </div>
        <lumissil-preview
          .preview=${i.preview}
          .began=${i.began}
          .error=${i.error}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>${A("designer.start_from")}</h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${C}
          .entityId=${V}
          .effects=${L.effects??[]}
          .current=${e?.name}
          @pick=${({detail:t})=>this.startFrom(t)}
        ></lumissil-effect-tiles>
        <lumissil-fields
          .draft=${r}
          .hasColor=${L.light?.has_color??!0}
          .hasPixels=${(L.light?.pixels??1)>1}
        ></lumissil-fields>
      </main>
      <lumissil-footer
        .hass=${C}
        .entityId=${V}
        .view=${L}
        .draft=${r}
        .previewer=${i}
        .invalid=${!!i.error}
        .origin=${e?.saved?e.name:void 0}
        @saved=${this.close}
      ></lumissil-footer>
    </dialog>`:l}startFrom(C){this.origin=C,this.edit(C.draft)}edit(C){this.draft=C,this.previewer.show(C)}close(){this.dialog?.close()}finish(){let C=this.view.light?.notifications.find(V=>V.trial);C&&Y(this.hass,"dismiss",this.entityId,{notification:C.handle}).catch(()=>{}),O(this,"done")}};F.styles=[c,Z`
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
      lumissil-effect-tiles {
        margin: 8px 0 6px;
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
      @media (max-height: 620px) {
        main {
          flex: none;
        }
      }
    `],o([a({attribute:!1})],F.prototype,"hass",2),o([a({attribute:!1})],F.prototype,"entityId",2),o([a({attribute:!1})],F.prototype,"view",2),o([a({attribute:!1})],F.prototype,"ring",2),o([w()],F.prototype,"origin",2),o([w()],F.prototype,"draft",2),o([X("dialog")],F.prototype,"dialog",2),F=o([S("lumissil-designer")],F)});function R5(M){let{entities:H}=M;if(!Array.isArray(H)||!H.length||H.some(C=>typeof C!="string"))throw new Error(A("card.needs_lights"));return{...M,entities:[...new Set(H)]}}function j1(M,H){return H.startsWith("light.")&&M.entities[H]?.platform===D}var T5,F5,c2=m(()=>{"use strict";o1();k();T5={entity:{multiple:!0,filter:{integration:D,domain:"light"}}};F5={schema:[{name:"entities",required:!0,selector:{entity:{...T5.entity,reorder:!0}}},{name:"rings",selector:T5},{name:"hide_effects",selector:{boolean:{}}}],computeLabel:({name:M})=>{let H=`editor.${M}`;return T1(H)?A(H):void 0}}});var K,X1,S1,h2=m(()=>{K={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},X1=M=>(...H)=>({_$litDirective$:M,values:H}),S1=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var D3,E5,$5,D5,c1,H1,$3,Y1,N5,J1,O2=m(()=>{t1();({I:D3}=_2),E5=M=>M,$5=M=>M.strings===void 0,D5=()=>document.createComment(""),c1=(M,H,C)=>{let V=M._$AA.parentNode,L=H===void 0?M._$AB:H._$AA;if(C===void 0){let r=V.insertBefore(D5(),L),e=V.insertBefore(D5(),L);C=new D3(r,e,M,M.options)}else{let r=C._$AB.nextSibling,e=C._$AM,i=e!==M;if(i){let t;C._$AQ?.(M),C._$AM=M,C._$AP!==void 0&&(t=M._$AU)!==e._$AU&&C._$AP(t)}if(r!==L||i){let t=C._$AA;for(;t!==r;){let n=E5(t).nextSibling;E5(V).insertBefore(t,L),t=n}}}return C},H1=(M,H,C=M)=>(M._$AI(H,C),M),$3={},Y1=(M,H=$3)=>M._$AH=H,N5=M=>M._$AH,J1=M=>{M._$AR(),M._$AA.remove()}});var W5,I5,U5=m(()=>{t1();h2();O2();W5=(M,H,C)=>{let V=new Map;for(let L=H;L<=C;L++)V.set(M[L],L);return V},I5=X1(class extends S1{constructor(M){if(super(M),M.type!==K.CHILD)throw Error("repeat() can only be used in text expressions")}dt(M,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let L=[],r=[],e=0;for(let i of M)L[e]=V?V(i,e):e,r[e]=C(i,e),e++;return{values:r,keys:L}}render(M,H,C){return this.dt(M,H,C).values}update(M,[H,C,V]){let L=N5(M),{values:r,keys:e}=this.dt(H,C,V);if(!Array.isArray(L))return this.ut=e,r;let i=this.ut??=[],t=[],n,s,p=0,x=L.length-1,u=0,h=r.length-1;for(;p<=x&&u<=h;)if(L[p]===null)p++;else if(L[x]===null)x--;else if(i[p]===e[u])t[u]=H1(L[p],r[u]),p++,u++;else if(i[x]===e[h])t[h]=H1(L[x],r[h]),x--,h--;else if(i[p]===e[h])t[h]=H1(L[p],r[h]),c1(M,t[h+1],L[p]),p++,h--;else if(i[x]===e[u])t[u]=H1(L[x],r[u]),c1(M,L[p],L[x]),x--,u++;else if(n===void 0&&(n=W5(e,u,h),s=W5(i,p,x)),n.has(i[p]))if(n.has(i[x])){let T=s.get(e[u]),j=T!==void 0?L[T]:null;if(j===null){let B1=c1(M,L[p]);H1(B1,r[u]),t[u]=B1}else t[u]=H1(j,r[u]),c1(M,L[p],j),L[T]=null;u++}else J1(L[x]),x--;else J1(L[p]),p++;for(;u<=h;){let T=c1(M,t[h+1]);H1(T,r[u]),t[u++]=T}for(;p<=x;){let T=L[p++];T!==null&&J1(T)}return this.ut=e,Y1(M,t),P}})});var _5=m(()=>{U5()});function N3(M){let H=Math.max(Math.ceil(M),0),[C,V]=[Math.floor(H/3600),Math.floor(H/60)%60],L=r=>String(r).padStart(2,"0");return`${C?`${C}:${L(V)}`:V}:${L(H%60)}`}var W,G5=m(()=>{"use strict";G();g();b();_5();o1();R();k();Q();B();W=class extends v{constructor(){super(...arguments);this.entityId="";this.notifications=[];this.arrived=0;this.paused=!1}updated(){clearTimeout(this.timer),this.isConnected&&!this.paused&&this.notifications.some(({left:C})=>C!==null)&&(this.timer=setTimeout(()=>this.requestUpdate(),1e3))}render(){return d`<ol aria-label=${A("queue.title")}>
      ${I5(this.notifications,({handle:C})=>C,(C,V)=>this.renderOne(C,V))}
    </ol>`}renderOne(C,V){let L=C.name?$(this.hass,C.name):A("queue.unnamed"),r=C.trial?A("queue.trial"):L,e=performance.now()/1e3-this.arrived,i=[A(V?"queue.waiting":"queue.showing"),C.urgent&&A("queue.urgent"),C.left!==null&&A("queue.left",{time:N3(C.left-e)})];return d`<li class="row">
      <i style="background: rgb(${C.color.join(" ")})"></i>
      <div class="grow">
        <p class="cut">${r}</p>
        <p class="quiet">${i.filter(Boolean).join(" \xB7 ")}</p>
      </div>
      <button
        class="round"
        aria-label=${A("queue.dismiss",{name:r})}
        @click=${()=>this.dismiss(C)}
      >
        ${f(x1)}
      </button>
    </li>`}async dismiss({handle:C}){try{await Y(this.hass,"dismiss",this.entityId,{notification:C})}catch(V){Q1(this,await Z1(this.hass,V)??A("failed"))}}};W.styles=[c,Z`
      ol {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        margin: 0;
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
        width: 12px;
        height: 12px;
        border-radius: 50%;
        box-shadow: 0 0 0 2px var(--fill-strong);
      }
      button {
        color: var(--secondary-text-color);
      }
    `],o([a({attribute:!1})],W.prototype,"hass",2),o([a({attribute:!1})],W.prototype,"entityId",2),o([a({attribute:!1})],W.prototype,"notifications",2),o([a({attribute:!1})],W.prototype,"arrived",2),o([a({attribute:!1})],W.prototype,"paused",2),W=o([S("lumissil-queue")],W)});var Q5,z5=m(()=>{t1();h2();O2();Q5=X1(class extends S1{constructor(M){if(super(M),M.type!==K.PROPERTY&&M.type!==K.ATTRIBUTE&&M.type!==K.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!$5(M))throw Error("`live` bindings can only contain a single expression")}render(M){return M}update(M,[H]){if(H===P||H===l)return H;let C=M.element,V=M.name;if(M.type===K.PROPERTY){if(H===C[V])return P}else if(M.type===K.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return P}else if(M.type===K.ATTRIBUTE&&C.getAttribute(V)===H+"")return P;return Y1(M),H}})});var K5=m(()=>{z5()});var W3,m1,q5=m(()=>{"use strict";g();b();K5();R();k();B();W3=1500,m1=class extends v{constructor(){super(...arguments);this.percent=0}render(){let C=this.held??this.percent;return d`<input
      type="range"
      aria-label=${A("light.brightness")}
      style="--percent: ${C}%"
      .value=${Q5(String(C))}
      @input=${this.hold}
      @change=${this.release}
    />`}hold(C){clearTimeout(this.timer),this.held=C.target.valueAsNumber}release(){O(this,"slide",this.held),this.timer=setTimeout(()=>this.held=void 0,W3)}};m1.styles=[c,Z`
      input {
        display: block;
        width: 100%;
        height: 36px;
        margin: 0;
        border-radius: 10px;
        appearance: none;
        cursor: pointer;
        touch-action: pan-y;
        direction: ltr;
        background: linear-gradient(90deg, var(--primary-color) var(--percent), var(--tint) 0);
      }
      input::-webkit-slider-thumb {
        width: 20px;
        height: 18px;
        border: solid transparent;
        border-width: 0 8px;
        appearance: none;
        background: #fff padding-box;
        box-shadow: none;
      }
      input::-moz-range-thumb {
        width: 4px;
        height: 18px;
        border: 0;
        background: #fff;
      }
    `],o([a({attribute:!1})],m1.prototype,"percent",2),o([w()],m1.prototype,"held",2),m1=o([S("lumissil-slider")],m1)});function j5({state:M,attributes:H}){return M==="on"?Math.max(Math.round((H.brightness??255)/2.55),1):0}var I,X5=m(()=>{"use strict";G();g();b();R();k();n2();Q();S2();B();G5();q5();I=class extends v{constructor(){super(...arguments);this.entityId="";this.hideEffects=!1;this.paused=!1}render(){let{hass:C,entityId:V,view:L}=this,[r,e]=[L.light,C.states[V]];if(r===void 0)return d`<p class="message">${A("card.waiting")}</p>`;if(!r||!e)return d`<p class="message">${A("card.missing",{name:$(C,V)})}</p>`;let i=e.state==="on";return d`<div class="row">
        <button class="title grow" @click=${()=>O(this,"hass-more-info",{entityId:V})}>
          <h3 class="cut">${$(C,V)}</h3>
          <p class="quiet cut">${this.summary(r,e)}</p>
        </button>
        <button
          class="round power"
          role="switch"
          aria-checked=${i}
          aria-label=${A("light.power")}
          ?disabled=${!r.available}
          @click=${()=>this.call(i?"turn_off":"turn_on")}
        >
          ${f(m5)}
        </button>
      </div>
      ${r.available?d`<lumissil-slider
              .percent=${j5(e)}
              @slide=${({detail:t})=>this.call("turn_on",{brightness_pct:t})}
            ></lumissil-slider>`:d`<p class="message">${A("card.unavailable")}</p>`}
      ${this.hideEffects?l:this.renderEffects(r,e)}
      ${r.engine?d`<lumissil-player .reason=${r.reason}></lumissil-player>`:l}
      ${r.notifications.length?d`<lumissil-queue
              .hass=${C}
              .entityId=${V}
              .notifications=${r.notifications}
              .arrived=${L.arrived}
              .paused=${this.paused}
            ></lumissil-queue>`:l}`}renderEffects(C,V){return d`<div class="row heading">
        <h3 class="grow">${A("effects.title")}</h3>
        <button class="pill" @click=${()=>O(this,"design")}>
          ${f(e5)} ${A("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${this.view.effects??[]}
        .current=${V.attributes.effect}
        .disabled=${!C.available}
        @pick=${({detail:L})=>this.call("turn_on",{effect:L.name})}
      ></lumissil-effect-tiles>`}summary(C,V){if(!C.available)return A("light.unavailable");let L=V.attributes.effect??s1,r=m2(this.hass,this.entityId,L,this.view.effects??[]),e=t=>A("percent",{number:Math.round(t)}),i=V.state==="on"?[L===s1?A("light.on"):r,e(j5(V))]:[A("light.off")];return C.master<100&&i.push(A("light.master",{percent:e(C.master)})),i.join(" \xB7 ")}call(C,V={}){this.hass.callService("light",C,{entity_id:this.entityId,...V}).catch(()=>{})}};I.styles=[c,Z`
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
        overflow-wrap: anywhere;
      }
    `],o([a({attribute:!1})],I.prototype,"hass",2),o([a({attribute:!1})],I.prototype,"entityId",2),o([a({attribute:!1})],I.prototype,"view",2),o([a({attribute:!1})],I.prototype,"hideEffects",2),o([a({attribute:!1})],I.prototype,"paused",2),I=o([S("lumissil-controls")],I)});var I3,C2,Y5=m(()=>{"use strict";o1();I3={began:0,arrived:0},C2=class{constructor(H){this.host=H;this.views=new Map;this.subscriptions=new Map;this.onScreen=!1;this.intersections=new IntersectionObserver(H=>{this.onScreen=H.at(-1)?.isIntersecting??!1,this.host.requestUpdate()});this.onVisibilityChange=()=>this.host.requestUpdate();H.addController(this)}get visible(){return(this.onScreen||this.host.inUse)&&this.host.isConnected&&!document.hidden}view(H){return this.views.get(H)??I3}hostConnected(){this.intersections.observe(this.host),document.addEventListener("visibilitychange",this.onVisibilityChange)}hostDisconnected(){this.intersections.disconnect(),document.removeEventListener("visibilitychange",this.onVisibilityChange),this.hostUpdate()}hostUpdate(){let{hass:H,entityIds:C}=this.host;if(!H?.connected){this.subscriptions.clear(),this.views.clear();return}let V=this.visible&&H.config.components.includes(D)?C:[];for(let[L,r]of this.subscriptions)V.includes(L)||(this.subscriptions.delete(L),r.then(e=>e?.()).catch(()=>{}));for(let L of V)this.subscriptions.has(L)||this.subscribe(H,L)}subscribe(H,C){let V={type:`${D}/watch`,entity_id:C},L=e=>this.take(C,e),r=H.connection.subscribeMessage(L,V,{resubscribe:!1}).catch(e=>{e.code!=="unknown_command"?L({light:null}):setTimeout(()=>this.retry(C,r),1e3)});this.subscriptions.set(C,r)}retry(H,C){this.subscriptions.get(H)===C&&this.subscriptions.delete(H),this.host.requestUpdate()}take(H,C){let V=performance.now()/1e3,L={...this.view(H),...C};L.began=Math.min(C.clip?V:L.began,V-(C.elapsed??0)),C.light&&(L.arrived=V),this.views.set(H,L),this.host.requestUpdate()}}});var U3,q,J5=m(()=>{"use strict";g();b();P5();R();u2();B();c2();X5();Y5();U3=4,q=class extends v{constructor(){super(...arguments);this.config={entities:[]};this.picked="";this.designing=!1;this.watcher=new C2(this)}static getConfigForm(){return F5}static getStubConfig(C){let V=Object.keys(C.states).filter(r=>j1(C,r));return{entities:[...V.filter(r=>C.states[r]?.state==="on"),...V].slice(0,1)}}setConfig(C){this.config=R5(C),this.entityIds.includes(this.picked)||(this.picked=this.entityIds[0]??"")}getCardSize(){return this.config.hide_effects?5:9}getGridOptions(){return{columns:12,min_columns:9}}get entityIds(){return this.config.entities}get inUse(){return this.designing}requestUpdate(...C){let[V,L]=C,{hass:r}=this,e=t=>L&&r&&t(L)===t(r);V==="hass"&&["connected","config","language","user","formatEntityAttributeValue"].every(t=>e(n=>n[t]))&&this.entityIds.every(t=>e(n=>n.states[t]))||super.requestUpdate(...C)}render(){let{hass:C,picked:V}=this;if(!C)return l;let L=this.watcher.view(V);return d`<ha-card>
        <div class="stage">
          ${this.entityIds.map(r=>this.renderLeds(C,r))}
        </div>
        <lumissil-controls
          .hass=${C}
          .entityId=${V}
          .view=${L}
          .hideEffects=${!!this.config.hide_effects}
          .paused=${!this.watcher.visible}
          @design=${()=>this.designing=!0}
        ></lumissil-controls>
      </ha-card>
      ${this.designing?d`<lumissil-designer
              .hass=${C}
              .entityId=${V}
              .view=${L}
              .ring=${this.isRing(V)}
              @done=${()=>this.designing=!1}
            ></lumissil-designer>`:l}`}isRing(C){return this.config.rings?.includes(C)??!1}renderLeds(C,V){let{light:L,clip:r,began:e}=this.watcher.view(V),[i,t]=[L?.pixels??1,this.isRing(V)],n=t?"ring":i>U3?"long":"",s=d`<lumissil-leds
      data-entity=${V}
      .clip=${r}
      .began=${e}
      .pixels=${i}
      .ring=${t}
      .paused=${!this.watcher.visible||this.designing}
    ></lumissil-leds>`;return this.entityIds.length===1?d`<div class="light ${n}">${s}</div>`:d`<button
      class="light ${n}"
      title=${$(C,V)}
      aria-pressed=${V===this.picked}
      @click=${()=>this.picked=V}
    >
      ${s}
      <span class="quiet cut">${$(C,V)}</span>
    </button>`}};q.styles=[c,z1,Z`
      ha-card {
        height: 100%;
        padding: 8px;
      }
      .stage {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
        padding: 4px;
      }
      .light {
        display: flex;
        flex: 1 1 88px;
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
      .ring {
        flex-basis: 140px;
      }
      .ring lumissil-leds {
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
    `],o([a({attribute:!1})],q.prototype,"hass",2),o([w()],q.prototype,"config",2),o([w()],q.prototype,"picked",2),o([w()],q.prototype,"designing",2),q=o([S("lumissil-card")],q)});var _3={};var C3,H3=m(()=>{"use strict";k();J5();c2();C3="lumissil-card";(window.customCards??=[]).push({type:C3,name:A("card.name"),description:A("card.description"),preview:!0,getEntitySuggestion:(M,H)=>j1(M,H)?{config:{type:`custom:${C3}`,entities:[H]}}:null})});var G3=["home-assistant","hc-main"];Promise.race(G3.map(M=>customElements.whenDefined(M))).then(async()=>{customElements.get("lumissil-card")||await Promise.resolve().then(()=>(H3(),_3))});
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
  (**
   * @license
   * Copyright 2021 Google LLC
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
