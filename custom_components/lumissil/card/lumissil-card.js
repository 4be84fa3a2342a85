// Built from frontend/src by `npm run build`.
var q3=Object.defineProperty;var j3=Object.getOwnPropertyDescriptor;var p=(L,H,C)=>()=>{if(C)throw C[0];try{return L&&(H=L(L=0)),H}catch(V){throw C=[V],V}};var i=(L,H,C,V)=>{for(var M=V>1?void 0:V?j3(H,C):H,r=L.length-1,e;r>=0;r--)(e=L[r])&&(M=(V?e(H,C,M):e(M))||M);return V&&M&&q3(H,C,M),M};var K1,H5=p(()=>{K1={"card.name":"Lumissil LED","card.description":"Live LEDs, effects, notifications and an effect designer.","card.needs_lights":'Pick at least one light under "entities".',"card.not_lights":'"{option}" must be a list of lights, such as [light.hall, light.desk].',"card.not_boolean":'"{option}" must be true or false.',"card.missing":"{name} is not a Lumissil light, has been removed or disabled, or is hidden from you.","card.unavailable":"The chip does not answer. The light comes back as soon as it does.","card.waiting":"Waiting for Home Assistant\u2026","editor.entities":"Lights","editor.name":"Name","editor.rings":"Draw these as rings","editor.show_master_brightness":"Show the master brightness","editor.hide_effects":"Hide the effects","editor.yaml_only":'The form needs lists under "entities" and "rings", and true or false for the switches.',"light.power":"Power","light.brightness":"Brightness","light.color":"Color","light.hue":"Hue","light.temperature":"Color temperature","light.showing":"Showing \u201C{name}\u201D","light.showing_more":"Showing \u201C{name}\u201D and {count} more","light.master":"Master brightness",percent:"{number} %",seconds:"{number} s",kelvin:"{number} K",failed:"That did not work. Check the connection to Home Assistant.","error.too_many_watches":"This page shows too many lights. Move some cards to another view.","effects.title":"Effects","effects.solid":"Solid","effects.design":"Design","notifications.title":"Notifications","notifications.unnamed":"Unnamed","notifications.trial":"Trying an effect","notifications.urgent":"Urgent","notifications.showing":"Showing","notifications.waiting":"Waiting","notifications.turns":"Taking turns","notifications.pixel":"Pixel {numbers}","notifications.pixels":"Pixels {numbers}","notifications.left":"{time} left","notifications.lights":"{count} lights","notifications.all":"Show all {count}","notifications.fewer":"Show fewer","notifications.dismiss":"Dismiss","played_by.chip":"The chip plays this by itself.","played_by.host":"Home Assistant plays this.","played_by.chip_would":"The chip can play this by itself.","played_by.host_would":"Home Assistant will play this.","played_by.chip_detail":"It goes on even while Home Assistant is down.","reason.no_engine":"This chip has no effects of its own.","reason.engine_off":"The chip's own effects are turned off in its options.","reason.requested":"The effect asks for that.","reason.flicker":"The chip cannot flicker.","reason.pixels":"The chip cannot move light along pixels or show a bar.","reason.steady":"It is a steady light.","reason.output":"The chip's own effects do not reach this output.","reason.times":"The chip has no steps near these times.","reason.colors":"The chip cannot show this list of colors.","reason.crossfade":"The chip cannot make this crossfade.","reason.pulses":"The chip cannot group pulses like this.","reason.count":"The chip cannot count this many cycles.","reason.dimmed":"The chip cannot play it this dim.","reason.dark":"It gives no light.","reason.neighbor":"Another light on the chip is in the way.","reason.in_step":"It must stay in step with other lights.","reason.fading":"The light is fading.","reason.handover":"The chip takes over when the next cycle begins.","designer.title":"Design an effect","designer.close":"Close","designer.start_from":"Start from","designer.shape":"Shape","designer.drag":"Drag the dots, or type the times","designer.no_times":"A flame flickers by itself, so it has no times to set.","designer.cycle":"One cycle takes {time}","designer.snap":"Snap to the chip's steps","designer.more":"More","designer.name":"Name","designer.new_name":"My effect","designer.try":"Try it","designer.stop":"Stop","designer.copy":"Copy YAML","designer.copied":"Copied","designer.save":"Save","designer.update":"Update","designer.saved":"Saved {name}","designer.delete":"Delete","designer.delete_named":"Delete {name}","designer.delete_question":"Delete {name}? Automations that use it will fail.","designer.not_saved":"{name} has already been deleted or renamed.","designer.cancel":"Cancel","designer.deleted":"Deleted {name}","colors.own":"The light's own","colors.color":"Color {number}","colors.add":"Add a color","colors.add_this":"Add {color}","colors.remove":"Remove color {number}","color.red":"Red","color.orange":"Orange","color.yellow":"Yellow","color.green":"Green","color.cyan":"Cyan","color.blue":"Blue","color.pink":"Pink","color.white":"White","field.colors":"Colors","field.rise":"Rise","field.hold":"Hold","field.fall":"Fall","field.gap":"Gap","field.crossfade":"Crossfade","field.pause":"Pause","field.delay":"Delay","field.pulses":"Pulses","field.repeat":"Repeat","field.duration":"Duration","field.brightness_pct":"Brightness","field.level":"Bar","field.level_to":"Bar at the end","field.motion":"Motion","field.engine":"Played by","empty.endless":"Endless","empty.own":"As set","empty.none":"None","motion.none":"None","motion.forward":"Forward","motion.backward":"Backward","motion.bounce":"Bounce","engine.auto":"Automatic","engine.chip":"The chip","engine.host":"Home Assistant"}});function h2(L){L5=L.localize}function T1(){return document.documentElement.lang||"en"}function c1(L){return L in K1}function a(L,H={}){let C=Y3[L],V=C?L5?.(C):void 0;if(V)return V;let[M=""]=T1().split("-");return(V5[T1()]?.[L]??V5[M]?.[L]??K1[L]).replace(/\{(\w+)\}/g,(e,t)=>String(H[t]))}function h1(L){let H=L.toLocaleString(T1(),{maximumFractionDigits:2});return a("seconds",{number:H})}function f2(L){return a("percent",{number:Math.round(L)})}var V5,M1,Y3,L5,k=p(()=>{"use strict";H5();V5={en:K1},M1="ui.components.color-picker.colors",Y3={"light.power":"ui.card.media_player.power","light.brightness":"ui.card.light.brightness","light.color":"ui.dialogs.more_info_control.light.color","light.hue":"ui.card.light.hue","light.temperature":"ui.card.light.color_temperature","editor.name":"ui.common.name","editor.entities":"panel.light","notifications.title":"ui.notification_drawer.title","notifications.dismiss":"ui.card.persistent_notification.dismiss","designer.close":"ui.common.close","designer.name":"ui.common.name","designer.stop":"ui.card.media_player.media_stop","designer.copied":"ui.common.copied","designer.save":"ui.common.save","designer.update":"ui.common.update","designer.delete":"ui.common.delete","designer.cancel":"ui.common.cancel","field.brightness_pct":"ui.card.light.brightness","field.duration":"ui.components.selectors.duration.duration","empty.none":"ui.common.none","motion.none":"ui.common.none","color.red":`${M1}.red`,"color.orange":`${M1}.orange`,"color.yellow":`${M1}.yellow`,"color.green":`${M1}.green`,"color.cyan":`${M1}.cyan`,"color.blue":`${M1}.blue`,"color.pink":`${M1}.pink`,"color.white":`${M1}.white`}});var q1,j1,O2,M5,R1,r5,x,e5,g2,b2=p(()=>{q1=globalThis,j1=q1.ShadowRoot&&(q1.ShadyCSS===void 0||q1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,O2=Symbol(),M5=new WeakMap,R1=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==O2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(j1&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=M5.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&M5.set(C,H))}return H}toString(){return this.cssText}},r5=L=>new R1(typeof L=="string"?L:L+"",void 0,O2),x=(L,...H)=>{let C=L.length===1?L[0]:H.reduce((V,M,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[r+1],L[0]);return new R1(C,L,O2)},e5=(L,H)=>{if(j1)L.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),M=q1.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,L.appendChild(V)}},g2=j1?L=>L:L=>L instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return r5(C)})(L):L});var J3,C0,H0,V0,L0,M0,X1,t5,r0,e0,F1,E1,Y1,i5,Y,D1=p(()=>{b2();b2();({is:J3,defineProperty:C0,getOwnPropertyDescriptor:H0,getOwnPropertyNames:V0,getOwnPropertySymbols:L0,getPrototypeOf:M0}=Object),X1=globalThis,t5=X1.trustedTypes,r0=t5?t5.emptyScript:"",e0=X1.reactiveElementPolyfillSupport,F1=(L,H)=>L,E1={toAttribute(L,H){switch(H){case Boolean:L=L?r0:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,H){let C=L;switch(H){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},Y1=(L,H)=>!J3(L,H),i5={attribute:!0,type:String,converter:E1,reflect:!1,useDefault:!1,hasChanged:Y1};Symbol.metadata??=Symbol("metadata"),X1.litPropertyMetadata??=new WeakMap;Y=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=i5){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(H,V,C);M!==void 0&&C0(this.prototype,H,M)}}static getPropertyDescriptor(H,C,V){let{get:M,set:r}=H0(this.prototype,H)??{get(){return this[C]},set(e){this[C]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(H,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??i5}static _$Ei(){if(this.hasOwnProperty(F1("elementProperties")))return;let H=M0(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(F1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(F1("properties"))){let C=this.properties,V=[...V0(C),...L0(C)];for(let M of V)this.createProperty(M,C[M])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let M of V)C.unshift(g2(M))}else H!==void 0&&C.push(g2(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return e5(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),M=this.constructor._$Eu(H,V);if(M!==void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:E1).toAttribute(C,V.type);this._$Em=H,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(H,C){let V=this.constructor,M=V._$Eh.get(H);if(M!==void 0&&this._$Em!==M){let r=V.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:E1;this._$Em=M;let t=e.fromAttribute(C,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(H,C,V,M=!1,r){if(H!==void 0){let e=this.constructor;if(M===!1&&(r=this[H]),V??=e.getPropertyOptions(H),!((V.hasChanged??Y1)(r,C)||V.useDefault&&V.reflect&&r===this._$Ej?.get(H)&&!this.hasAttribute(e._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:M,wrapped:r},e){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,e??C??this[H]),r!==!0||e!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),M===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,r]of V){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};Y.elementStyles=[],Y.shadowRootOptions={mode:"open"},Y[F1("elementProperties")]=new Map,Y[F1("finalized")]=new Map,e0?.({ReactiveElement:Y}),(X1.reactiveElementVersions??=[]).push("2.1.2")});function x5(L,H){if(!P2(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return a5!==void 0?a5.createHTML(H):H}function n1(L,H,C=L,V){if(H===T)return H;let M=V!==void 0?C._$Co?.[V]:C._$Cl,r=_1(H)?void 0:H._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(L),M._$AT(L,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(H=n1(L,M._$AS(L,H.values),M,V)),H}var y2,o5,J1,a5,w2,J,B2,t0,m1,N1,_1,P2,l5,k2,$1,A5,d5,d1,p5,m5,v5,T2,d,r2,v7,T,m,n5,p1,s5,W1,C2,f1,l1,H2,V2,L2,M2,Z5,i0,u5,C1=p(()=>{y2=globalThis,o5=L=>L,J1=y2.trustedTypes,a5=J1?J1.createPolicy("lit-html",{createHTML:L=>L}):void 0,w2="$lit$",J=`lit$${Math.random().toFixed(9).slice(2)}$`,B2="?"+J,t0=`<${B2}>`,m1=document,N1=()=>m1.createComment(""),_1=L=>L===null||typeof L!="object"&&typeof L!="function",P2=Array.isArray,l5=L=>P2(L)||typeof L?.[Symbol.iterator]=="function",k2=`[ 	
\f\r]`,$1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,A5=/-->/g,d5=/>/g,d1=RegExp(`>|${k2}(?:([^\\s"'>=/]+)(${k2}*=${k2}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),p5=/'/g,m5=/"/g,v5=/^(?:script|style|textarea|title)$/i,T2=L=>(H,...C)=>({_$litType$:L,strings:H,values:C}),d=T2(1),r2=T2(2),v7=T2(3),T=Symbol.for("lit-noChange"),m=Symbol.for("lit-nothing"),n5=new WeakMap,p1=m1.createTreeWalker(m1,129);s5=(L,H)=>{let C=L.length-1,V=[],M,r=H===2?"<svg>":H===3?"<math>":"",e=$1;for(let t=0;t<C;t++){let o=L[t],v,Z,n=-1,c=0;for(;c<o.length&&(e.lastIndex=c,Z=e.exec(o),Z!==null);)c=e.lastIndex,e===$1?Z[1]==="!--"?e=A5:Z[1]!==void 0?e=d5:Z[2]!==void 0?(v5.test(Z[2])&&(M=RegExp("</"+Z[2],"g")),e=d1):Z[3]!==void 0&&(e=d1):e===d1?Z[0]===">"?(e=M??$1,n=-1):Z[1]===void 0?n=-2:(n=e.lastIndex-Z[2].length,v=Z[1],e=Z[3]===void 0?d1:Z[3]==='"'?m5:p5):e===m5||e===p5?e=d1:e===A5||e===d5?e=$1:(e=d1,M=void 0);let h=e===d1&&L[t+1].startsWith("/>")?" ":"";r+=e===$1?o+t0:n>=0?(V.push(v),o.slice(0,n)+w2+o.slice(n)+J+h):o+J+(n===-2?t:h)}return[x5(L,r+(L[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},W1=class L{constructor({strings:H,_$litType$:C},V){let M;this.parts=[];let r=0,e=0,t=H.length-1,o=this.parts,[v,Z]=s5(H,C);if(this.el=L.createElement(v,V),p1.currentNode=this.el.content,C===2||C===3){let n=this.el.content.firstChild;n.replaceWith(...n.childNodes)}for(;(M=p1.nextNode())!==null&&o.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let n of M.getAttributeNames())if(n.endsWith(w2)){let c=Z[e++],h=M.getAttribute(n).split(J),w=/([.?@])?(.*)/.exec(c);o.push({type:1,index:r,name:w[2],strings:h,ctor:w[1]==="."?H2:w[1]==="?"?V2:w[1]==="@"?L2:l1}),M.removeAttribute(n)}else n.startsWith(J)&&(o.push({type:6,index:r}),M.removeAttribute(n));if(v5.test(M.tagName)){let n=M.textContent.split(J),c=n.length-1;if(c>0){M.textContent=J1?J1.emptyScript:"";for(let h=0;h<c;h++)M.append(n[h],N1()),p1.nextNode(),o.push({type:2,index:++r});M.append(n[c],N1())}}}else if(M.nodeType===8)if(M.data===B2)o.push({type:2,index:r});else{let n=-1;for(;(n=M.data.indexOf(J,n+1))!==-1;)o.push({type:7,index:r}),n+=J.length-1}r++}}static createElement(H,C){let V=m1.createElement("template");return V.innerHTML=H,V}};C2=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,M=(H?.creationScope??m1).importNode(C,!0);p1.currentNode=M;let r=p1.nextNode(),e=0,t=0,o=V[0];for(;o!==void 0;){if(e===o.index){let v;o.type===2?v=new f1(r,r.nextSibling,this,H):o.type===1?v=new o.ctor(r,o.name,o.strings,this,H):o.type===6&&(v=new M2(r,this,H)),this._$AV.push(v),o=V[++t]}e!==o?.index&&(r=p1.nextNode(),e++)}return p1.currentNode=m1,M}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},f1=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,M){this.type=2,this._$AH=m,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=n1(this,H,C),_1(H)?H===m||H==null||H===""?(this._$AH!==m&&this._$AR(),this._$AH=m):H!==this._$AH&&H!==T&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):l5(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==m&&_1(this._$AH)?this._$AA.nextSibling.data=H:this.T(m1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,M=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=W1.createElement(x5(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let r=new C2(M,this),e=r.u(this.options);r.p(C),this.T(e),this._$AH=r}}_$AC(H){let C=n5.get(H.strings);return C===void 0&&n5.set(H.strings,C=new W1(H)),C}k(H){P2(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let r of H)M===C.length?C.push(V=new L(this.O(N1()),this.O(N1()),this,this.options)):V=C[M],V._$AI(r),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=o5(H).nextSibling;o5(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},l1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,M,r){this.type=1,this._$AH=m,this._$AN=void 0,this.element=H,this.name=C,this._$AM=M,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=m}_$AI(H,C=this,V,M){let r=this.strings,e=!1;if(r===void 0)H=n1(this,H,C,0),e=!_1(H)||H!==this._$AH&&H!==T,e&&(this._$AH=H);else{let t=H,o,v;for(H=r[0],o=0;o<r.length-1;o++)v=n1(this,t[V+o],C,o),v===T&&(v=this._$AH[o]),e||=!_1(v)||v!==this._$AH[o],v===m?H=m:H!==m&&(H+=(v??"")+r[o+1]),this._$AH[o]=v}e&&!M&&this.j(H)}j(H){H===m?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},H2=class extends l1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===m?void 0:H}},V2=class extends l1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==m)}},L2=class extends l1{constructor(H,C,V,M,r){super(H,C,V,M,r),this.type=5}_$AI(H,C=this){if((H=n1(this,H,C,0)??m)===T)return;let V=this._$AH,M=H===m&&V!==m||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,r=H!==m&&(V===m||M);M&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},M2=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){n1(this,H)}},Z5={M:w2,P:J,A:B2,C:1,L:s5,R:C2,D:l5,V:n1,I:f1,H:l1,N:V2,U:L2,B:H2,F:M2},i0=y2.litHtmlPolyfillSupport;i0?.(W1,f1),(y2.litHtmlVersions??=[]).push("3.3.3");u5=(L,H,C)=>{let V=C?.renderBefore??H,M=V._$litPart$;if(M===void 0){let r=C?.renderBefore??null;V._$litPart$=M=new f1(H.insertBefore(N1(),r),r,void 0,C??{})}return M._$AI(L),M}});var R2,l,o0,S5=p(()=>{D1();D1();C1();C1();R2=globalThis,l=class extends Y{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=u5(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return T}};l._$litElement$=!0,l.finalized=!0,R2.litElementHydrateSupport?.({LitElement:l});o0=R2.litElementPolyfillSupport;o0?.({LitElement:l});(R2.litElementVersions??=[]).push("4.2.2")});var c5=p(()=>{});var f=p(()=>{D1();C1();S5();c5()});var s,h5=p(()=>{s=L=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,H)}):customElements.define(L,H)}});function A(L){return(H,C)=>typeof C=="object"?A0(L,H,C):((V,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(M,r):void 0})(L,H,C)}var a0,A0,F2=p(()=>{D1();a0={attribute:!0,type:String,converter:E1,reflect:!1,hasChanged:Y1},A0=(L=a0,H,C)=>{let{kind:V,metadata:M}=C,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),r.set(C.name,L),V==="accessor"){let{name:e}=C;return{set(t){let o=H.get.call(this);H.set.call(this,t),this.requestUpdate(e,o,L,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,L,t),t}}}if(V==="setter"){let{name:e}=C;return function(t){let o=this[e];H.call(this,t),this.requestUpdate(e,o,L,!0,t)}}throw Error("Unsupported decorator location: "+V)}});function g(L){return A({...L,state:!0,attribute:!1})}var f5=p(()=>{F2();});var O5=p(()=>{});var v1,O1=p(()=>{v1=(L,H,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof H!="object"&&Object.defineProperty(L,H,C),C)});function r1(L,H){return(C,V,M)=>{let r=e=>e.renderRoot?.querySelector(L)??null;if(H){let{get:e,set:t}=typeof V=="object"?C:M??(()=>{let o=Symbol();return{get(){return this[o]},set(v){this[o]=v}}})();return v1(C,V,{get(){let o=e.call(this);return o===void 0&&(o=r(this),(o!==null||this.hasUpdated)&&t.call(this,o)),o}})}return v1(C,V,{get(){return r(this)}})}}var g5=p(()=>{O1();});var b5=p(()=>{O1();});var k5=p(()=>{O1();});var y5=p(()=>{O1();});var w5=p(()=>{O1();});var b=p(()=>{h5();F2();f5();O5();g5();b5();k5();y5();w5()});var B5,P5,T5,R5,F5,E5,D5,g1,$5,N5,_5,W5,I5,U5,G5,Q5,$=p(()=>{B5="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",P5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",T5="M6.45,17.45L1,12L6.45,6.55L7.86,7.96L4.83,11H19.17L16.14,7.96L17.55,6.55L23,12L17.55,17.45L16.14,16.04L19.17,13H4.83L7.86,16.04L6.45,17.45Z",R5="M4,11V13H16L10.5,18.5L11.92,19.92L19.84,12L11.92,4.08L10.5,5.5L16,11H4Z",F5="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",E5="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",D5="M6,4H18V5H21V7H18V9H21V11H18V13H21V15H18V17H21V19H18V20H6V19H3V17H6V15H3V13H6V11H3V9H6V7H3V5H6V4M11,15V18H12V15H11M13,15V18H14V15H13M15,15V18H16V15H15Z",g1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",$5="M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z",N5="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",_5="M21.8,13H20V21H13V17.67L15.79,14.88L16.5,15C17.66,15 18.6,14.06 18.6,12.9C18.6,11.74 17.66,10.8 16.5,10.8A2.1,2.1 0 0,0 14.4,12.9L14.5,13.61L13,15.13V9.65C13.66,9.29 14.1,8.6 14.1,7.8A2.1,2.1 0 0,0 12,5.7A2.1,2.1 0 0,0 9.9,7.8C9.9,8.6 10.34,9.29 11,9.65V15.13L9.5,13.61L9.6,12.9A2.1,2.1 0 0,0 7.5,10.8A2.1,2.1 0 0,0 5.4,12.9A2.1,2.1 0 0,0 7.5,15L8.21,14.88L11,17.67V21H4V13H2.25C1.83,13 1.42,13 1.42,12.79C1.43,12.57 1.85,12.15 2.28,11.72L11,3C11.33,2.67 11.67,2.33 12,2.33C12.33,2.33 12.67,2.67 13,3L17,7V6H19V9L21.78,11.78C22.18,12.18 22.59,12.59 22.6,12.8C22.6,13 22.2,13 21.8,13M7.5,12A0.9,0.9 0 0,1 8.4,12.9A0.9,0.9 0 0,1 7.5,13.8A0.9,0.9 0 0,1 6.6,12.9A0.9,0.9 0 0,1 7.5,12M16.5,12C17,12 17.4,12.4 17.4,12.9C17.4,13.4 17,13.8 16.5,13.8A0.9,0.9 0 0,1 15.6,12.9A0.9,0.9 0 0,1 16.5,12M12,6.9C12.5,6.9 12.9,7.3 12.9,7.8C12.9,8.3 12.5,8.7 12,8.7C11.5,8.7 11.1,8.3 11.1,7.8C11.1,7.3 11.5,6.9 12,6.9Z",W5="M3,7V13A9,9 0 0,0 12,22A9,9 0 0,0 21,13V7H17V13A5,5 0 0,1 12,18A5,5 0 0,1 7,13V7M17,5H21V2H17M3,5H7V2H3",I5="M8,5.14V19.14L19,12.14L8,5.14Z",U5="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",G5="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",Q5="M18,18H6V6H18V18Z"});function _(L,H,C,V){return L.callWS({type:`${N}/${H}`,entity_id:C,...V})}async function W(L,H){let C=H,V=`error.${C.code}`;if(c1(V))return a(V);let M=C.message||a("failed"),{translation_domain:r,translation_key:e}=C;if(!r||!e)return M;let t=await L.loadBackendTranslation("exceptions",r),o=`component.${r}.exceptions.${e}.message`;return t(o,C.translation_placeholders)||M}var N,e1=p(()=>{"use strict";k();N="lumissil"});function S(L,H,C){L.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function e2(L,H){S(L,"hass-notification",{message:H})}function x1(L,H){return(Object.hasOwn(L.states,H)?L.states[H]:void 0)?.attributes.friendly_name??H}function E2(L,H,C,V){L.callService(H,C,V).catch(()=>{})}var B=p(()=>{"use strict"});function O(L){return d`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${L} /></svg>`}var I=p(()=>{"use strict";f()});function z5(L){return!!L&&Math.max(...L.slice(1))>=d0}function p0([,...L]){return`color-mix(in srgb, rgb(${L.map(C=>Math.round(255*C/Math.max(...L))).join(" ")}) 78%, var(--secondary-text-color))`}var d0,s1,D2=p(()=>{"use strict";f();b();d0=12;s1=class extends l{constructor(){super(...arguments);this.track=[];this.colored=!1}render(){let C=this.track.at(-1)?.[0]||1,V=Math.max(1,...this.track.flatMap(([,...e])=>e)),M=this.track.map(([e,...t])=>`${100*e/C},${100-100*Math.max(...t)/V}`).join(" "),r=this.colored?"url(#colors)":"currentColor";return d`<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <linearGradient id="colors" gradientUnits="userSpaceOnUse" x2="100">
        ${this.colored?this.renderStops(C):[]}
      </linearGradient>
      <polygon points="0,100 ${M} 100,100" fill=${r} />
      <polyline points=${M} stroke=${r} />
    </svg>`}renderStops(C){return this.track.flatMap((V,M)=>(z5(V)?[V]:[this.track[M-1],this.track[M+1]]).filter(z5).map(e=>r2`<stop offset=${V[0]/C} stop-color=${p0(e)} />`))}};s1.styles=x`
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
  `,i([A({attribute:!1})],s1.prototype,"track",2),i([A({attribute:!1})],s1.prototype,"colored",2),s1=i([s("lumissil-picture")],s1)});var u,t2,y=p(()=>{"use strict";f();u=x`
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
`,t2=x`
  .stage {
    border-radius: 12px;
    background: radial-gradient(120% 140% at 50% 0, #1b202b, #0b0d12);
    color: #e6e9ef;
    --secondary-text-color: #a0a8b8;
  }
`});function $2(L,H,C,V){let M=L.states[H];return C===b1?a("effects.solid"):!M||V.some(r=>r.saved&&r.name===C)?C:L.formatEntityAttributeValue(M,"effect",C)}var b1,m0,U,N2=p(()=>{"use strict";$();f();b();B();k();I();D2();y();b1="off",m0={forward:R5,backward:P5,bounce:T5};U=class extends l{constructor(){super(...arguments);this.entityId="";this.effects=[];this.disabled=!1}firstUpdated(){let C=this.renderRoot.querySelector("[aria-pressed=true]");requestAnimationFrame(()=>this.scrollLeft=(C?.offsetLeft??0)-this.clientWidth/2)}render(){return this.effects.map(C=>{let V=$2(this.hass,this.entityId,C.name,this.effects),M=m0[C.draft.motion];return d`<button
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
          ${M?O(M):m}
        </div>
        <div class="ellipsis">${V}</div>
      </button>`})}};U.styles=[u,x`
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
    `],i([A({attribute:!1})],U.prototype,"hass",2),i([A({attribute:!1})],U.prototype,"entityId",2),i([A({attribute:!1})],U.prototype,"effects",2),i([A({attribute:!1})],U.prototype,"current",2),i([A({attribute:!1})],U.prototype,"disabled",2),U=i([s("lumissil-effect-tiles")],U)});function _2(){return history.state?.[K5]===!0}var K5,i2,q5=p(()=>{"use strict";K5="lumissilDesigner";i2=class{constructor(H,C){this.onBack=C;this.onPopState=()=>{_2()||this.onBack()};H.addController(this)}hostConnected(){_2()||history.pushState({[K5]:!0},""),addEventListener("popstate",this.onPopState)}hostDisconnected(){removeEventListener("popstate",this.onPopState)}leaveEntry(){_2()&&history.back()}}});var G,j5=p(()=>{"use strict";$();f();b();e1();B();k();I();y();G=class extends l{constructor(){super(...arguments);this.entityId="";this.name="";this.asking=!1}willUpdate(C){C.has("name")&&(this.asking=!1),C.has("asking")&&(this.error=void 0)}updated(C){C.get("asking")===void 0||C.has("name")||this.renderRoot.querySelector("button")?.focus()}render(){let{name:C}=this;return this.asking?d`<div class="row question">
      <p class="grow" role="alert">${this.error??a("designer.delete_question",{name:C})}</p>
      <button class="pill" @click=${()=>this.asking=!1}>${a("designer.cancel")}</button>
      <button class="pill danger" @click=${this.deleteEffect}>${a("designer.delete")}</button>
    </div>`:d`<button class="row offer" @click=${()=>this.asking=!0}>
        ${O(N5)}
        <span class="ellipsis">${a("designer.delete_named",{name:C})}</span>
      </button>`}async deleteEffect(){try{let{hass:C,entityId:V,name:M}=this,{deleted:r}=await _(C,"delete",V,{name:M});r?S(this,"deleted"):this.error=a("designer.not_saved",{name:M})}catch(C){this.error=await W(this.hass,C)}}};G.styles=[u,x`
      .offer {
        gap: 4px;
        max-width: 100%;
        height: 36px;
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
        overflow-wrap: anywhere;
      }
      .danger {
        background: var(--error-color);
        color: var(--text-primary-color);
      }
    `],i([A({attribute:!1})],G.prototype,"hass",2),i([A({attribute:!1})],G.prototype,"entityId",2),i([A({attribute:!1})],G.prototype,"name",2),i([g()],G.prototype,"asking",2),i([g()],G.prototype,"error",2),G=i([s("lumissil-delete-button")],G)});var n0,Z1,X5=p(()=>{"use strict";f();b();B();k();y();n0={motion:["motion.none","motion.forward","motion.backward","motion.bounce"],engine:["engine.auto","engine.chip","engine.host"]},Z1=class extends l{constructor(){super(...arguments);this.field="motion";this.value=""}render(){return d`<h3 id="title">${a(`field.${this.field}`)}</h3>
      <div role="group" aria-labelledby="title">
        ${n0[this.field].map(C=>{let[,V]=C.split(".");return d`<button
            aria-pressed=${V===this.value}
            @click=${()=>S(this,"edit",{[this.field]:V})}
          >
            ${a(C)}
          </button>`})}
      </div>`}};Z1.styles=[u,x`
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
    `],i([A()],Z1.prototype,"field",2),i([A({attribute:!1})],Z1.prototype,"value",2),Z1=i([s("lumissil-choice")],Z1)});function Q(L){return`#${L.map(H=>H.toString(16).padStart(2,"0")).join("")}`}var o2,I1=p(()=>{"use strict";o2=[["color.red",[255,0,0]],["color.orange",[255,136,0]],["color.yellow",[255,220,0]],["color.green",[0,255,0]],["color.cyan",[0,255,255]],["color.blue",[0,0,255]],["color.pink",[255,0,170]],["color.white",[255,255,255]]]});function v0(L){if(L.startsWith("#"))return L;let[H=0,C=0,V=0,M=0]=L.split(",").map(Number),r=e=>Math.min(e+M,255);return Q([r(H),r(C),r(V)])}var l0,k1,Y5=p(()=>{"use strict";$();f();b();B();k();I();I1();y();l0=16;k1=class extends l{constructor(){super(...arguments);this.colors=[]}render(){let{colors:C}=this;return d`<div class="row">
        <h3 class="grow">${a("field.colors")}</h3>
        <div class="palette" role="group" aria-label=${a("colors.add")}>
          ${o2.map(([V,M])=>d`<button
                title=${a("colors.add_this",{color:a(V)})}
                ?disabled=${C.length>=l0}
                @click=${()=>this.setColors([...C,Q(M)])}
              >
                <i style="background: ${Q(M)}">${O(U5)}</i>
              </button>`)}
        </div>
      </div>
      <div class="row chosen">
        ${C.map((V,M)=>this.renderColor(V,M))}
        ${C.length?m:d`<span class="own">${a("colors.own")}</span>`}
      </div>`}renderColor(C,V){let M=V+1;return d`<div class="row chip">
      <input
        type="color"
        aria-label=${a("colors.color",{number:M})}
        .value=${v0(C)}
        @input=${r=>this.setColors(this.colors.with(V,r.target.value))}
      />
      <button
        class="round"
        aria-label=${a("colors.remove",{number:M})}
        @click=${()=>this.setColors(this.colors.toSpliced(V,1))}
      >
        ${O(g1)}
      </button>
    </div>`}setColors(C){S(this,"edit",{colors:C.length?C:void 0})}};k1.styles=[u,x`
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
    `],i([A({attribute:!1})],k1.prototype,"colors",2),k1=i([s("lumissil-colors")],k1)});var W2,C3,J5,x0,t1,I2=p(()=>{"use strict";f();b();B();k();y();W2=3600,C3={unit:"seconds",min:0},J5={unit:"percent",min:0,empty:"empty.none"},x0={pulses:{min:1},repeat:{min:0,empty:"empty.endless"},duration:{...C3,empty:"empty.endless"},brightness_pct:{unit:"percent",min:1,empty:"empty.own"},level:J5,level_to:J5},t1=class extends l{constructor(){super(...arguments);this.field="rise"}get format(){return x0[this.field]??C3}updated(C){(C.has("field")||this.typedValue()!==this.value)&&this.showValue()}render(){let{unit:C,min:V,empty:M}=this.format;return d`<label>
      <div class="secondary ellipsis">${a(`field.${this.field}`)}</div>
      <div class="row">
        <input
          class="grow"
          type="number"
          min=${V}
          step=${C==="seconds"?"any":1}
          placeholder=${M?a(M):V}
          @input=${()=>S(this,"edit",{[this.field]:this.typedValue()})}
          @blur=${this.showValue}
        />
        <span class="secondary" aria-hidden="true">${C&&a(C,{number:""})}</span>
      </div>
    </label>`}typedValue(){let{min:C,empty:V}=this.format,M=this.input.valueAsNumber;return Number.isNaN(M)?V?void 0:C:M}showValue(){let C=this.field==="repeat"&&!this.value;this.input.value=C?"":String(this.value??"")}};t1.styles=[u,x`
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
    `],i([A({attribute:!1})],t1.prototype,"field",2),i([A({attribute:!1})],t1.prototype,"value",2),i([r1("input")],t1.prototype,"input",2),t1=i([s("lumissil-number-box")],t1)});function U2(L){let H=10**Math.floor(Math.log10(L));return([1,2,5].find(C=>C*H>=L)??10)*H}var s0,Z0,u0,S0,c0,u1,H3=p(()=>{"use strict";f();b();B();k();y();I2();s0=[["rise",!0],["hold",!0],["fall",!1],["gap",!1]],Z0=[["hold",!0],["crossfade",!0]],u0=1.3,S0=1,c0={ArrowRight:1,ArrowUp:1,ArrowLeft:-1,ArrowDown:-1,PageUp:10,PageDown:-10};u1=class extends l{get parts(){return this.draft.crossfade?Z0:s0}get span(){let H=this.parts.reduce((C,[V])=>C+this.seconds(V),0);return this.drag?Math.max(this.drag.span,H):Math.max(H*u0,S0)}seconds(H){return this.draft[H]??0}render(){let{span:H}=this,C=0,V=this.parts.map(([t,o])=>(C+=this.seconds(t),{field:t,x:100*C/H,y:o?0:100})),M=`0,${this.draft.crossfade?0:100} ${V.map(({x:t,y:o})=>`${t},${o}`).join(" ")}`,r=U2(H/6),e=[...Array(Math.floor(H/r)+1).keys()].map(t=>t*r);return d`<div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${e.map(t=>r2`<path d="M${100*t/H},0v100" />`)}
        <path d="M0,100h100" />
        <polygon points="0,100 ${M} ${V.at(-1)?.x},100" />
        <polyline points=${M} />
      </svg>
      ${e.map(t=>d`<span class="secondary tick" style="left: ${100*t/H}%">${h1(t)}</span>`)}
      ${V.map(({field:t,x:o,y:v},Z)=>{let n=V[Z-1],c=n?.y===v?`max(${o}%, ${n.x}% + 26px)`:`${o}%`;return this.renderHandle(t,`left: ${c}; top: ${v}%`)})}
    </div>`}renderHandle(H,C){let V=a(`field.${H}`),M=this.seconds(H);return d`<div
      class="handle"
      role="slider"
      tabindex="0"
      style=${C}
      aria-label=${V}
      aria-valuemin="0"
      aria-valuemax=${W2}
      aria-valuenow=${M}
      aria-valuetext=${h1(M)}
      @pointerdown=${r=>this.startDrag(r,H)}
      @pointermove=${this.onDrag}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${r=>this.onKey(r,H)}
    >
      <b>${V} ${h1(M)}</b>
    </div>`}startDrag(H,C){H.currentTarget.setPointerCapture(H.pointerId),this.drag={field:C,x:H.clientX,seconds:this.seconds(C),span:this.span}}onDrag(H){let C=H.currentTarget.parentElement?.clientWidth;if(!this.drag||!C)return;let{field:V,x:M,seconds:r,span:e}=this.drag;this.setTime(V,r+(H.clientX-M)/C*e,U2(e/300))}onKey(H,C){let V=c0[H.key];if(!V)return;H.preventDefault();let M=U2(this.span/100);this.setTime(C,this.seconds(C)+V*M,M)}setTime(H,C,V){let M=H==="crossfade"?V:0,r=Math.min(Math.max(Math.round(C/V)*V,M),W2);S(this,"edit",{[H]:Number(r.toFixed(3))})}};u1.styles=[u,x`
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
    `],i([A({attribute:!1})],u1.prototype,"draft",2),i([g()],u1.prototype,"drag",2),u1=i([s("lumissil-curve-editor")],u1)});var i1,V3=p(()=>{"use strict";f();b();k();y();X5();Y5();H3();I2();i1=class extends l{constructor(){super(...arguments);this.hasColor=!1;this.hasPixels=!1}render(){let{draft:C}=this,V=C.rise!==void 0;return d`<div class="row">
        <h3 class="grow">${a("designer.shape")}</h3>
        <span class="secondary">${V?a("designer.drag"):m}</span>
      </div>
      ${V?d`<lumissil-curve-editor .draft=${C}></lumissil-curve-editor>
              ${this.renderBoxes("rise","hold","fall","gap")}
              ${this.renderBoxes("pulses","pause","repeat","crossfade")}`:d`<p class="secondary">${a("designer.no_times")}</p>
              ${this.renderBoxes("pulses","repeat")}`}
      ${this.hasColor?d`<lumissil-colors .colors=${C.colors??[]}></lumissil-colors>`:m}
      ${this.hasPixels?d`<lumissil-choice field="motion" .value=${C.motion}></lumissil-choice>`:m}
      <details>
        <summary>${a("designer.more")}</summary>
        ${this.renderBoxes("brightness_pct","delay","duration")}
        ${this.renderBoxes("level","level_to")}
        <lumissil-choice field="engine" .value=${C.engine}></lumissil-choice>
      </details>`}renderBoxes(...C){return d`<div class="boxes">
      ${C.map(V=>d`<lumissil-number-box .field=${V} .value=${this.draft[V]}></lumissil-number-box>`)}
    </div>`}};i1.styles=[u,x`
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
    `],i([A({attribute:!1})],i1.prototype,"draft",2),i([A({attribute:!1})],i1.prototype,"hasColor",2),i([A({attribute:!1})],i1.prototype,"hasPixels",2),i1=i([s("lumissil-fields")],i1)});async function L3(L,H){if(isSecureContext)return navigator.clipboard.writeText(L);let C=H.appendChild(document.createElement("textarea"));C.value=L,C.select();let V=document.execCommand("copy");if(C.remove(),!V)throw new Error}var M3=p(()=>{"use strict"});var h0,P,r3=p(()=>{"use strict";$();f();b();e1();B();k();I();y();M3();h0=400,P=class extends l{constructor(){super(...arguments);this.entityId="";this.view={};this.invalid=!1;this.copied=!1;this.busy=!1;this.copyYaml=async()=>{let C=await this.previewer.latest();C&&await L3(C.yaml,this.form),this.copied=!!C};this.save=async()=>{let{draft:C,name:V,overwrites:M}=this,{error:r}=await this.send("save",{draft:C,name:V,update:M});if(r){let e=await this.hass.loadBackendTranslation("config_subentries",N),t=`component.${N}.config_subentries.effect.error.${r.key}`;this.error=e(t,r.facts)||a("failed");return}S(this,"saved",V)}}get trial(){return this.view.light?.notifications.find(C=>C.trial)}get name(){let C=this.view.effects?.map(({name:M})=>M)??[],V=a("designer.new_name");for(let M=2;C.includes(V);M++)V=`${a("designer.new_name")} ${M}`;return this.typedName??this.savedName??V}get overwrites(){return this.name.trim()===this.savedName}willUpdate(C){C.has("draft")&&(this.copied=!1),(C.has("draft")||C.has("typedName"))&&(this.error=void 0)}updated(C){C.get("draft")&&(clearTimeout(this.debounceTimer),this.debounceTimer=setTimeout(()=>{!this.isConnected||!this.trial||this.invalid||this.runAndShowError(()=>this.send("try",{draft:this.draft}))},h0))}render(){let{trial:C}=this,{light:V}=this.view,M=()=>C?this.send("dismiss",{notification:C.handle}):this.send("try",{draft:this.draft});return d`${this.error?d`<p role="alert">${this.error}</p>`:m}
      <form @submit=${this.onSubmit}>
        <div class="row">
          <button
            type="button"
            class="pill try"
            ?disabled=${!C&&(this.invalid||!V?.available)}
            @click=${()=>this.runAndShowError(M)}
          >
            ${O(C?Q5:I5)} ${a(C?"designer.stop":"designer.try")}
          </button>
          <button
            type="button"
            class="pill copy"
            ?disabled=${this.invalid}
            @click=${()=>this.runAndShowError(this.copyYaml)}
          >
            ${O(this.copied?E5:$5)}
            ${a(this.copied?"designer.copied":"designer.copy")}
          </button>
        </div>
        ${this.hass.user?.is_admin?this.renderSaving():m}
      </form>`}renderSaving(){return d`<div class="row saving">
      <input
        class="grow"
        aria-label=${a("designer.name")}
        placeholder=${a("designer.name")}
        .value=${this.name}
        @input=${C=>S(this,"rename",C.target.value)}
      />
      <button class="pill save" ?disabled=${this.invalid||this.busy}>
        ${a(this.overwrites?"designer.update":"designer.save")}
      </button>
    </div>`}send(C,V){return _(this.hass,C,this.entityId,V)}async runAndShowError(C){if(!this.busy){this.busy=!0,this.error=void 0;try{await C()}catch(V){this.error=await W(this.hass,V)}finally{this.busy=!1}}}onSubmit(C){C.preventDefault(),this.runAndShowError(this.save)}};P.styles=[u,x`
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
    `],i([A({attribute:!1})],P.prototype,"hass",2),i([A({attribute:!1})],P.prototype,"entityId",2),i([A({attribute:!1})],P.prototype,"view",2),i([A({attribute:!1})],P.prototype,"draft",2),i([A({attribute:!1})],P.prototype,"previewer",2),i([A({attribute:!1})],P.prototype,"invalid",2),i([A({attribute:!1})],P.prototype,"savedName",2),i([A({attribute:!1})],P.prototype,"typedName",2),i([g()],P.prototype,"error",2),i([g()],P.prototype,"copied",2),i([g()],P.prototype,"busy",2),i([r1("form")],P.prototype,"form",2),P=i([s("lumissil-footer")],P)});var R,o1,z,U1=p(()=>{R={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},o1=L=>(...H)=>({_$litDirective$:L,values:H}),z=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var e3,f0,y1,t3=p(()=>{C1();U1();e3="important",f0=" !"+e3,y1=o1(class extends z{constructor(L){if(super(L),L.type!==R.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((H,C)=>{let V=L[C];return V==null?H:H+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${V};`},"")}update(L,[H]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(H)),this.render(H);for(let V of this.ft)H[V]==null&&(this.ft.delete(V),V.includes("-")?C.removeProperty(V):C[V]=null);for(let V in H){let M=H[V];if(M!=null){this.ft.add(V);let r=typeof M=="string"&&M.endsWith(f0);V.includes("-")||r?C.setProperty(V,r?M.slice(0,-11):M,r?e3:""):C[V]=M}}return T}})});var a2=p(()=>{t3()});function Q2(L,H){let C=Math.ceil(L/H),V=Math.ceil(L/C);return Array.from({length:L},(M,r)=>({x:r%V,y:Math.floor(r/V)}))}function p2(L){let H=L.map(({x:r})=>r),C=L.map(({y:r})=>r),V=Math.max(...H)-Math.min(...H),M=Math.max(...C)-Math.min(...C);return{x:Math.min(...H)+V/2,y:Math.min(...C)+M/2,width:V,height:M}}function i3(L,H,C,V){return L==="ring"&&H>2?b0(H,C,V):k0(Array.isArray(L)?L:Q2(H,g0),C,V)}function b0(L,H,C){let V=Math.min(H,C),M=V*.33,r=Math.min(M*Math.sin(Math.PI/L)*.68,V*.08);return Array.from({length:L},(e,t)=>({x:H/2+M*Math.sin(A2*t/L),y:C/2-M*Math.cos(A2*t/L),radius:r}))}function k0(L,H,C){let V=p2(L),M=Math.min(H/(V.width+2),C/(V.height+2)),r=Math.min(H,C)/2/d2;return L.map(({x:e,y:t})=>({x:H/2+(e-V.x)*M,y:C/2+(t-V.y)*M,radius:Math.min(M*G2,r,O0)}))}var A2,d2,G2,O0,g0,G1=p(()=>{"use strict";A2=2*Math.PI,d2=3,G2=.38,O0=20,g0=36});function o3(L,H){let C=L.getContext("2d");if(C){C.setTransform(devicePixelRatio,0,0,devicePixelRatio,0,0),C.clearRect(0,0,L.width/devicePixelRatio,L.height/devicePixelRatio);for(let V of H)P0(C,V);for(let V of H)T0(C,V)}}function z2(L){return Math.max(...L.color)/255}function a3(L){let H=z2(L);return(L.tint??L.color.map(C=>Math.round(C/H))).join(" ")}function P0(L,H){let{x:C,y:V,radius:M,tint:r}=H;L.globalCompositeOperation="lighten",Q1(L,H,M+1,r?`rgb(${r.join(" ")} / 0.45)`:w0);let e=z2(H);if(!e)return;let t=a3(H),o=L.createRadialGradient(C,V,M*.8,C,V,M*d2);o.addColorStop(0,`rgb(${t} / ${.6*e})`),o.addColorStop(.35,`rgb(${t} / ${.17*e})`),o.addColorStop(1,`rgb(${t} / 0)`),Q1(L,H,M*d2,o)}function T0(L,H){let{x:C,y:V,radius:M}=H;L.globalCompositeOperation="source-over",Q1(L,H,M,B0);let r=z2(H);if(!r)return;L.globalCompositeOperation="screen",Q1(L,H,M,`rgb(${a3(H)} / ${r})`);let e=L.createRadialGradient(C,V,0,C,V,M*y0);e.addColorStop(0,`rgb(255 255 255 / ${.6*r**2})`),e.addColorStop(1,"rgb(255 255 255 / 0)"),Q1(L,H,M,e)}function Q1(L,H,C,V){L.fillStyle=V,L.beginPath(),L.arc(H.x,H.y,C,0,A2),L.fill()}var y0,w0,B0,A3=p(()=>{"use strict";G1();y0=.85,w0="#2f3542",B0="#1e222b"});function a1(){return performance.now()/1e3}function d3(L,H){let C=L.loops_from??L.length,M=H>L.length&&C<L.length?C+(H-C)%(L.length-C):H,r=L.tracks.map(e=>R0(e,M));return L.pixels.map(e=>r[e]??[0,0,0])}function p3(L,H){return H>=L.length&&(L.loops_from??L.length)>=L.length}function R0(L,H){let C=L.findIndex(([t])=>t>H),V=L.at(C<0?-1:Math.max(C-1,0))??[0,0,0,0],M=L[C]??V,r=M===V?0:(H-V[0])/(M[0]-V[0]),e=t=>Math.round(V[t]+(M[t]-V[t])*r);return[e(1),e(2),e(3)]}var z1=p(()=>{"use strict"});function H1({light:L}){return L?.pixels??1}function n2(L,H){return H?"ring":L?.board?.leds??"row"}var m2,m3,F,l2=p(()=>{"use strict";f();b();a2();B();G1();A3();z1();y();m2=matchMedia("(prefers-reduced-motion: reduce)"),m3=[0,0,0];F=class extends l{constructor(){super(...arguments);this.lights=[];this.shape="row";this.paused=!1;this.size={width:0,height:0};this.spots=[];this.paintedColors="";this.frame=0;this.resizes=new ResizeObserver(()=>{this.size={width:this.clientWidth,height:this.clientHeight}});this.repaint=()=>{this.paintedColors="",cancelAnimationFrame(this.frame),this.frame=requestAnimationFrame(this.paintFrame)};this.paintFrame=()=>{let C=a1(),V=this.lights.flatMap(M=>this.colorsOf(M,C));if(V.join()!==this.paintedColors){this.paintedColors=V.join();let M=this.lights.flatMap(e=>this.tintsOf(e)),r=this.spots.map((e,t)=>({...e,color:V[t]??m3,tint:M[t]}));o3(this.canvas,r)}this.paused||m2.matches||!this.isConnected||this.lights.some(({clip:M,began:r})=>M&&!p3(M,C-r))&&(this.frame=requestAnimationFrame(this.paintFrame))}}connectedCallback(){super.connectedCallback(),m2.addEventListener("change",this.repaint),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),m2.removeEventListener("change",this.repaint),this.resizes.disconnect(),cancelAnimationFrame(this.frame)}willUpdate(){let C=this.lights.reduce((V,M)=>V+H1(M),0);this.spots=i3(this.shape,C,this.size.width,this.size.height)}updated(){this.repaint()}colorsOf(C,V){let{clip:M,began:r}=C;return M?.pixels.length!==H1(C)?Array(H1(C)).fill(m3):d3(M,m2.matches?M.poster:V-r)}tintsOf(C){return C.light?.board?.leds?.map(({color:M})=>M)??Array(H1(C)).fill(null)}render(){return d`<canvas
        aria-hidden="true"
        width=${Math.round(this.size.width*devicePixelRatio)}
        height=${Math.round(this.size.height*devicePixelRatio)}
      ></canvas>
      ${this.picked===void 0?m:this.renderButtons()}`}renderButtons(){let C=this.lights.flatMap(V=>Array(H1(V)).fill(V));return C.map((V,M)=>{let{x:r=0,y:e=0,radius:t=0}=this.spots[M]??{},o=C[M-1]!==V,v={left:`${r}px`,top:`${e}px`,width:`${t/G2+2}px`};return d`<button
        style=${y1(v)}
        title=${V.name}
        tabindex=${o?0:-1}
        aria-hidden=${!o}
        aria-pressed=${V.entityId===this.picked}
        @click=${()=>S(this,"pick",V.entityId)}
      ></button>`})}};F.styles=[u,x`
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
    `],i([A({attribute:!1})],F.prototype,"lights",2),i([A({attribute:!1})],F.prototype,"shape",2),i([A({attribute:!1})],F.prototype,"picked",2),i([A({attribute:!1})],F.prototype,"paused",2),i([g()],F.prototype,"size",2),i([r1("canvas")],F.prototype,"canvas",2),F=i([s("lumissil-leds")],F)});var S1,K2=p(()=>{"use strict";$();f();b();k();I();y();S1=class extends l{constructor(){super(...arguments);this.reason=null;this.isDraft=!1}render(){let C=this.reason?"host":"chip",V=this.reason?`reason.${this.reason}`:"played_by.chip_detail";return d`<div class="row ${C}">
      ${O(this.reason?_5:D5)}
      <p class="grow">
        ${a(this.isDraft?`played_by.${C}_would`:`played_by.${C}`)}
        <span class="secondary">${c1(V)?a(V):""}</span>
      </p>
    </div>`}};S1.styles=[u,x`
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
    `],i([A({attribute:!1})],S1.prototype,"reason",2),i([A({attribute:!1})],S1.prototype,"isDraft",2),S1=i([s("lumissil-played-by")],S1)});var K,n3=p(()=>{"use strict";$();f();b();B();k();I();l2();D2();K2();y();K=class extends l{constructor(){super(...arguments);this.began=0;this.ring=!1}render(){let{preview:C,light:V,began:M}=this,r=n2(V,this.ring),e=r==="row"&&(V?.pixels??1)>1,t={entityId:"",name:"",light:V,clip:C?.clip,began:M};return d`<div class="stage ${e?"stacked":""}">
        <lumissil-leds .lights=${[t]} .shape=${r}></lumissil-leds>
        <div class="cycle">
          <lumissil-picture .track=${C?.picture??[]} .colored=${!0}></lumissil-picture>
          <p class="secondary">
            ${C&&a("designer.cycle",{time:h1(C.cycle)})}
          </p>
        </div>
      </div>
      <div class="row verdict" role="status">${this.renderVerdict()}</div>`}renderVerdict(){let{preview:C,error:V}=this;return V?d`${O(B5)}
        <p class="error">${V}</p>`:C?d`<lumissil-played-by
        class="grow"
        .isDraft=${!0}
        .reason=${C.reason}
      ></lumissil-played-by>
      ${C.snapped?d`<button class="pill" @click=${()=>S(this,"edit",C.snapped)}>
              ${O(W5)} ${a("designer.snap")}
            </button>`:m}`:m}};K.styles=[u,t2,x`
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
    `],i([A({attribute:!1})],K.prototype,"preview",2),i([A({attribute:!1})],K.prototype,"began",2),i([A({attribute:!1})],K.prototype,"error",2),i([A({attribute:!1})],K.prototype,"light",2),i([A({attribute:!1})],K.prototype,"ring",2),K=i([s("lumissil-preview")],K)});var v2,l3=p(()=>{"use strict";e1();z1();v2=class{constructor(H){this.host=H;this.began=0}show(H){this.waiting=H,this.fetching??=this.fetchPreviews()}async latest(){return await this.fetching,this.error?void 0:this.preview}async fetchPreviews(){let{hass:H,entityId:C}=this.host;for(;this.waiting;){let V=this.waiting;this.waiting=void 0;try{this.replacePreview(await _(H,"preview",C,{draft:V}))}catch(M){this.error=await W(H,M)}this.host.requestUpdate()}this.fetching=void 0}replacePreview(H){let C=a1(),V=this.preview?(C-this.began)/this.preview.cycle:0;this.began=C-V*H.cycle,this.preview=H,this.error=void 0}}});var x2,E,v3=p(()=>{"use strict";$();f();b();e1();B();k();N2();I();y();q5();j5();V3();r3();n3();l3();x2=new Map,E=class extends l{constructor(){super(...arguments);this.entityId="";this.view={};this.ring=!1;this.previewer=new v2(this);this.backButton=new i2(this,()=>this.close())}connectedCallback(){super.connectedCallback(),this.work||this.begin(),this.updateComplete.then(()=>{this.dialog?.removeAttribute("open"),this.dialog?.showModal()})}render(){let{hass:C,entityId:V,view:M,work:r,previewer:e}=this;if(!r)return m;let{draft:t,origin:o}=r,v=M.effects?.find(({name:Z,saved:n})=>n&&Z===o.name)?.name;return d`<dialog
      aria-labelledby="title"
      @close=${this.onClosed}
      @edit=${({detail:Z})=>this.edit({...r,draft:{...t,...Z}})}
    >
      <header>
        <div class="row">
          <div class="grow">
            <h2 id="title">${a("designer.title")}</h2>
            <p class="secondary ellipsis">${x1(C,V)}</p>
          </div>
          <button class="round" aria-label=${a("designer.close")} @click=${this.close}>
            ${O(g1)}
          </button>
        </div>
        <lumissil-preview
          .preview=${e.preview}
          .began=${e.began}
          .error=${e.error}
          .light=${M.light}
          .ring=${this.ring}
        ></lumissil-preview>
      </header>
      <main>
        <h3>${a("designer.start_from")}</h3>
        <lumissil-effect-tiles
          scrolls
          .hass=${C}
          .entityId=${V}
          .effects=${M.effects??[]}
          .current=${o.name}
          @pick=${({detail:Z})=>this.startFrom(Z)}
        ></lumissil-effect-tiles>
        ${this.renderDeleteButton(o.saved?o.name:void 0)}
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
        .invalid=${!!e.error}
        .savedName=${v}
        .typedName=${r.name}
        @rename=${({detail:Z})=>this.edit({...r,name:Z})}
        @saved=${({detail:Z})=>this.finishWith(a("designer.saved",{name:Z}))}
      ></lumissil-footer>
    </dialog>`}renderDeleteButton(C){return C===void 0||!this.hass.user?.is_admin?m:d`<lumissil-delete-button
      .hass=${this.hass}
      .entityId=${this.entityId}
      .name=${C}
      @deleted=${()=>this.finishWith(a("designer.deleted",{name:C}))}
    ></lumissil-delete-button>`}begin(){if(this.work=x2.get(this.entityId),this.work){this.previewer.show(this.work.draft);return}let C=this.view.effects?.filter(({name:r})=>r!==b1)??[],V=this.hass.states[this.entityId]?.attributes.effect,M=C.find(({name:r})=>r===V)??C[0];M&&this.startFrom(M)}startFrom(C){let V=!C.saved&&!this.work?.origin.saved;this.work={origin:C,draft:C.draft,name:V?this.work?.name:void 0},x2.delete(this.entityId),this.previewer.show(C.draft)}edit(C){C.draft!==this.work?.draft&&this.previewer.show(C.draft),this.work=C,x2.set(this.entityId,C)}finishWith(C){x2.delete(this.entityId),e2(this,C),this.close()}close(){this.dialog?.close()}onClosed(){this.backButton.leaveEntry();let C=this.view.light?.notifications.find(V=>V.trial);if(C){let V={notification:C.handle};_(this.hass,"dismiss",this.entityId,V).catch(()=>{})}S(this,"done")}};E.styles=[u,x`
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
      @media (max-height: 620px) {
        main {
          flex: none;
        }
      }
    `],i([A({attribute:!1})],E.prototype,"hass",2),i([A({attribute:!1})],E.prototype,"entityId",2),i([A({attribute:!1})],E.prototype,"view",2),i([A({attribute:!1})],E.prototype,"ring",2),i([g()],E.prototype,"work",2),i([r1("dialog")],E.prototype,"dialog",2),E=i([s("lumissil-designer")],E)});function u3(L){let H=s3(L,L.entities==null?"entity":"entities");if(!H.length)throw new Error(a("card.needs_lights"));return{entities:H,name:S3(L.name)?String(L.name):void 0,rings:s3(L,"rings"),hide_effects:Z3(L,"hide_effects"),show_master_brightness:Z3(L,"show_master_brightness")}}function S3(L){return["string","number","boolean"].includes(typeof L)}function s3(L,H){let V=[L[H]??[]].flat().flatMap(M=>{if(!M)return[];let r=M.entity??M;if(typeof r!="string")throw new Error(a("card.not_lights",{option:H}));return r.split(",").map(e=>e.trim().toLowerCase())});return[...new Set(V)].filter(M=>M!=="")}function Z3(L,H){let C=L[H]??!1;if(S3(C)){let V=String(C).trim().toLowerCase();if(F0.includes(V))return!0;if(E0.includes(V))return!1}throw new Error(a("card.not_boolean",{option:H}))}function D0(L){let H=[L.entities??[],L.rings??[]].every(V=>Array.isArray(V)&&V.every(M=>typeof M=="string")),C=[L.hide_effects,L.show_master_brightness].every(V=>typeof(V??!1)=="boolean");if("entity"in L||!H||!C)throw new Error(a("editor.yaml_only"))}function s2(L,H){return H.startsWith("light.")&&L.entities[H]?.platform===N}var x3,F0,E0,c3,q2=p(()=>{"use strict";e1();k();x3={multiple:!0,filter:{integration:N,domain:"light"}},F0=["true","yes","on","1"],E0=["false","no","off","0",""];c3={schema:[{name:"entities",required:!0,selector:{entity:{...x3,reorder:!0}}},{name:"name",selector:{text:{}}},{name:"rings",selector:{entity:x3}},{name:"show_master_brightness",selector:{boolean:{}}},{name:"hide_effects",selector:{boolean:{}}}],assertConfig:D0,computeLabel:({name:L})=>{let H=`editor.${L}`;return c1(H)?a(H):void 0}}});var $0,h3,O3,f3,w1,A1,N0,B1,g3,Z2,u2=p(()=>{C1();({I:$0}=Z5),h3=L=>L,O3=L=>L.strings===void 0,f3=()=>document.createComment(""),w1=(L,H,C)=>{let V=L._$AA.parentNode,M=H===void 0?L._$AB:H._$AA;if(C===void 0){let r=V.insertBefore(f3(),M),e=V.insertBefore(f3(),M);C=new $0(r,e,L,L.options)}else{let r=C._$AB.nextSibling,e=C._$AM,t=e!==L;if(t){let o;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(o=L._$AU)!==e._$AU&&C._$AP(o)}if(r!==M||t){let o=C._$AA;for(;o!==r;){let v=h3(o).nextSibling;h3(V).insertBefore(o,M),o=v}}}return C},A1=(L,H,C=L)=>(L._$AI(H,C),L),N0={},B1=(L,H=N0)=>L._$AH=H,g3=L=>L._$AH,Z2=L=>{L._$AR(),L._$AA.remove()}});var b3,k3=p(()=>{C1();U1();u2();b3=o1(class extends z{constructor(){super(...arguments),this.key=m}render(L,H){return this.key=L,H}update(L,[H,C]){return H!==this.key&&(B1(L),this.key=H),C}})});var y3=p(()=>{k3()});var w3,B3=p(()=>{C1();U1();u2();w3=o1(class extends z{constructor(L){if(super(L),L.type!==R.PROPERTY&&L.type!==R.ATTRIBUTE&&L.type!==R.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!O3(L))throw Error("`live` bindings can only contain a single expression")}render(L){return L}update(L,[H]){if(H===T||H===m)return H;let C=L.element,V=L.name;if(L.type===R.PROPERTY){if(H===C[V])return T}else if(L.type===R.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return T}else if(L.type===R.ATTRIBUTE&&C.getAttribute(V)===H+"")return T;return B1(L),H}})});var P3=p(()=>{B3()});var _0,q,j2=p(()=>{"use strict";f();b();P3();B();y();_0=1500,q=class extends l{constructor(){super(...arguments);this.label="";this.value=0;this.min=0;this.max=100}render(){let C=this.pending??this.value,V=(C-this.min)/(this.max-this.min);return d`<input
      type="range"
      aria-label=${this.label}
      min=${this.min}
      max=${this.max}
      style="--share: ${V}"
      .value=${w3(String(C))}
      @input=${this.onInput}
      @change=${this.onChange}
    />`}onInput(C){clearTimeout(this.timer),this.pending=C.target.valueAsNumber}onChange(){S(this,"slide",this.pending),this.timer=setTimeout(()=>this.pending=void 0,_0)}};q.styles=[u,x`
      :host {
        height: 36px;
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
        cursor: pointer;
        touch-action: pan-y;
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
    `],i([A({attribute:!1})],q.prototype,"label",2),i([A({attribute:!1})],q.prototype,"value",2),i([A({attribute:!1})],q.prototype,"min",2),i([A({attribute:!1})],q.prototype,"max",2),i([g()],q.prototype,"pending",2),q=i([s("lumissil-slider")],q)});var W0,P1,T3=p(()=>{"use strict";f();b();B();k();I1();y();j2();W0=3,P1=class extends l{render(){let{min_color_temp_kelvin:H,max_color_temp_kelvin:C}=this.state.attributes;return H&&C?this.renderTemperature(H,C):this.renderColors()}renderTemperature(H,C){return d`<lumissil-slider
      class="temperature"
      .label=${a("light.temperature")}
      .min=${H}
      .max=${C}
      .value=${this.state.attributes.color_temp_kelvin??H}
      @slide=${({detail:V})=>S(this,"color",{color_temp_kelvin:V})}
    ></lumissil-slider>`}renderColors(){return d`<lumissil-slider
        class="hue"
        .label=${a("light.hue")}
        .max=${359}
        .value=${Math.round(this.state.attributes.hs_color?.[0]??0)}
        @slide=${({detail:H})=>S(this,"color",{hs_color:[H,100]})}
      ></lumissil-slider>
      <div role="group" aria-label=${a("light.color")}>
        ${o2.map(([H,C])=>d`<button
              title=${a(H)}
              aria-pressed=${this.isCurrent(C)}
              @click=${()=>S(this,"color",{rgb_color:C})}
            >
              <i style="background: ${Q(C)}"></i>
            </button>`)}
      </div>`}isCurrent(H){let C=this.state.attributes.rgb_color;return C?H.every((V,M)=>Math.abs(V-(C[M]??0))<=W0):!1}};P1.styles=[u,x`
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
    `],i([A({attribute:!1})],P1.prototype,"state",2),P1=i([s("lumissil-color-controls")],P1)});var R3,F3,E3=p(()=>{C1();U1();u2();R3=(L,H,C)=>{let V=new Map;for(let M=H;M<=C;M++)V.set(L[M],M);return V},F3=o1(class extends z{constructor(L){if(super(L),L.type!==R.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let M=[],r=[],e=0;for(let t of L)M[e]=V?V(t,e):e,r[e]=C(t,e),e++;return{values:r,keys:M}}render(L,H,C){return this.dt(L,H,C).values}update(L,[H,C,V]){let M=g3(L),{values:r,keys:e}=this.dt(H,C,V);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],o=[],v,Z,n=0,c=M.length-1,h=0,w=r.length-1;for(;n<=c&&h<=w;)if(M[n]===null)n++;else if(M[c]===null)c--;else if(t[n]===e[h])o[h]=A1(M[n],r[h]),n++,h++;else if(t[c]===e[w])o[w]=A1(M[c],r[w]),c--,w--;else if(t[n]===e[w])o[w]=A1(M[n],r[w]),w1(L,o[w+1],M[n]),n++,w--;else if(t[c]===e[h])o[h]=A1(M[c],r[h]),w1(L,M[n],M[c]),c--,h++;else if(v===void 0&&(v=R3(e,h,w),Z=R3(t,n,c)),v.has(t[n]))if(v.has(t[c])){let X=Z.get(e[h]),c2=X!==void 0?M[X]:null;if(c2===null){let C5=w1(L,M[n]);A1(C5,r[h]),o[h]=C5}else o[h]=A1(c2,r[h]),w1(L,M[n],c2),M[X]=null;h++}else Z2(M[c]),c--;else Z2(M[n]),n++;for(;h<=w;){let X=w1(L,o[w+1]);A1(X,r[h]),o[h++]=X}for(;n<=c;){let X=M[n++];X!==null&&Z2(X)}return this.ut=e,B1(L,o),T}})});var D3=p(()=>{E3()});function Y2(L,{name:H,trial:C}){return C?a("notifications.trial"):H?x1(L,H):a("notifications.unnamed")}function I0(L){let H=Math.max(Math.ceil(L),0),C=Math.floor(H/3600),V=Math.floor(H/60)%60,M=r=>String(r).padStart(2,"0");return`${C?`${C}:${M(V)}`:V}:${M(H%60)}`}function U0(L){let H=L.filter(r=>!L.includes(r-1)),C=L.filter(r=>!L.includes(r+1)),V=H.map((r,e)=>r===C[e]?r:`${r}\u2013${C[e]}`),M=L.length===1?"notifications.pixel":"notifications.pixels";return a(M,{numbers:V.join(", ")})}function X2(L){return L.some(({showing:H,takes_turns:C})=>H||C)}function G0(L){return L.some(({takes_turns:H})=>H)?a("notifications.turns"):a(X2(L)?"notifications.showing":"notifications.waiting")}function Q0(L){let H=new Map;for(let C of L)for(let V of C.light?.notifications??[]){let{name:M,handle:r}=V,e=H.get(`name ${M}`)?.some(Z=>Z.owner===C),t=M===null||e?r:`name ${M}`,o={...V,owner:C},v=H.get(t);v?v.push(o):H.set(t,[o])}return[...H].sort(([,C],[,V])=>Number(X2(V))-Number(X2(C))||Number(V[0].urgent)-Number(C[0].urgent)||V[0].priority-C[0].priority)}var $3,V1,J2=p(()=>{"use strict";$();f();b();D3();e1();B();k();I();I1();z1();y();$3=4;V1=class extends l{constructor(){super(...arguments);this.lights=[];this.paused=!1;this.unfolded=!1}updated(){if(clearTimeout(this.timer),!this.isConnected||this.paused)return;this.lights.flatMap(({light:V})=>V?.notifications??[]).some(({left:V})=>V!==null)&&(this.timer=setTimeout(()=>this.requestUpdate(),1e3))}render(){let C=Q0(this.lights);if(!C.length)return m;let V=C.length>$3,M=V&&!this.unfolded?C.slice(0,$3-1):C;return d`<ol aria-label=${a("notifications.title")}>
        ${F3(M,([r])=>r,([,r])=>this.renderRow(r))}
      </ol>
      ${V?this.renderFoldButton(C.length):m}`}renderFoldButton(C){return d`<button
      class="fold secondary"
      aria-expanded=${this.unfolded}
      @click=${()=>this.unfolded=!this.unfolded}
    >
      ${a(this.unfolded?"notifications.fewer":"notifications.all",{count:C})}
    </button>`}renderRow(C){let[V]=C,M=Y2(this.hass,V),[r=1]=V.pixels??[],e=V.owner.light?.board?.leds[r-1]?.color??V.color;return d`<li class="row">
      <i style="background: ${Q(e)}"></i>
      <div class="grow">
        <p class="ellipsis">${M}</p>
        <p class="secondary ellipsis">${this.detailsOf(C).join(" \xB7 ")}</p>
      </div>
      <button
        class="round"
        aria-label="${a("notifications.dismiss")} ${M}"
        @click=${()=>this.dismiss(C)}
      >
        ${O(g1)}
      </button>
    </li>`}detailsOf(C){let[{urgent:V,left:M,pixels:r,owner:e}]=C,t=[G0(C)];return V&&t.push(a("notifications.urgent")),M!==null&&t.push(a("notifications.left",{time:I0(M-(a1()-e.arrived))})),C.length===1&&r?.length&&t.push(U0(r)),C.length>1?t.push(a("notifications.lights",{count:C.length})):this.lights.length>1&&t.push(e.name),t}async dismiss(C){try{await Promise.all(C.map(({owner:V,handle:M})=>_(this.hass,"dismiss",V.entityId,{notification:M})))}catch(V){e2(this,await W(this.hass,V))}}};V1.styles=[u,x`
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
    `],i([A({attribute:!1})],V1.prototype,"hass",2),i([A({attribute:!1})],V1.prototype,"lights",2),i([A({attribute:!1})],V1.prototype,"paused",2),i([g()],V1.prototype,"unfolded",2),V1=i([s("lumissil-notifications")],V1)});function N3({state:L,attributes:H}){return L==="on"?Math.max(Math.round((H.brightness??255)/2.55),1):0}function z0(L,{state:H,attributes:C}){let V=L.pixels===1?L.board?.leds[0]?.color:void 0,M=C.rgb_color??V;return H==="on"&&M?Q(M):void 0}var D,_3=p(()=>{"use strict";$();f();b();y3();a2();B();k();N2();I();I1();K2();y();T3();J2();j2();D=class extends l{constructor(){super(...arguments);this.entityId="";this.name="";this.hideEffects=!1;this.showMaster=!1}render(){let{light:C,error:V}=this.view,M=this.hass.states[this.entityId];return C===void 0?d`<p class="message">${a("card.waiting")}</p>`:!C||!M?d`<p class="message">${V??a("card.missing",{name:this.name})}</p>`:b3(this.entityId,[this.renderHeader(C,M),this.renderSliders(C,M),this.renderMaster(C),this.hideEffects?m:this.renderEffects(C,M),C.engine&&C.reason!=="steady"?d`<lumissil-played-by .reason=${C.reason}></lumissil-played-by>`:m])}renderHeader(C,V){let{entityId:M}=this,r=V.state==="on";return d`<div class="row">
      <button class="title grow" @click=${()=>S(this,"hass-more-info",{entityId:M})}>
        <h3 class="ellipsis">${this.name}</h3>
        <p class="secondary ellipsis">${this.summaryOf(C,V).join(" \xB7 ")}</p>
      </button>
      <button
        class="round power"
        role="switch"
        aria-checked=${r}
        aria-label=${a("light.power")}
        ?disabled=${!C.available}
        @click=${()=>this.callLight(r?"turn_off":"turn_on")}
      >
        ${O(G5)}
      </button>
    </div>`}renderSliders(C,V){if(!C.available)return d`<p class="message">${a("card.unavailable")}</p>`;let M=V.attributes.supported_color_modes?.includes("color_temp");return d`<lumissil-slider
        style=${y1({"--color":z0(C,V)})}
        .label=${a("light.brightness")}
        .value=${N3(V)}
        @slide=${({detail:r})=>this.callLight("turn_on",{brightness_pct:r})}
      ></lumissil-slider>
      ${C.has_color||M?d`<lumissil-color-controls
              .state=${V}
              @color=${({detail:r})=>this.callLight("turn_on",r)}
            ></lumissil-color-controls>`:m}`}renderMaster({master:C,master_entity_id:V}){if(!this.showMaster||!V)return m;let M=({detail:r})=>E2(this.hass,"number","set_value",{entity_id:V,value:r});return d`<div class="row master">
      <span class="secondary">${a("light.master")}</span>
      <lumissil-slider
        class="grow"
        .label=${a("light.master")}
        .value=${C}
        @slide=${M}
      ></lumissil-slider>
    </div>`}renderEffects(C,V){let{effects:M}=this.view;return d`<div class="row heading">
        <h3 class="grow">${a("effects.title")}</h3>
        <button class="pill" ?disabled=${!M} @click=${()=>S(this,"design")}>
          ${O(F5)} ${a("effects.design")}
        </button>
      </div>
      <lumissil-effect-tiles
        .hass=${this.hass}
        .entityId=${this.entityId}
        .effects=${M??[]}
        .current=${V.attributes.effect}
        .disabled=${!C.available}
        @pick=${({detail:r})=>this.callLight("turn_on",{effect:r.name})}
      ></lumissil-effect-tiles>`}summaryOf(C,V){let{hass:M,entityId:r,view:e}=this;if(!C.available)return[M.formatEntityState(V)];let t=[],[o,...v]=C.notifications.filter(({showing:c})=>c);if(o){let c={name:Y2(M,o),count:v.length};t.push(a(v.length?"light.showing_more":"light.showing",c))}let Z=V.attributes.effect??b1;Z===b1?t.push(M.formatEntityState(V)):t.push($2(M,r,Z,e.effects??[])),V.state==="on"&&t.push(f2(N3(V)));let n=V.attributes.color_temp_kelvin;return n&&t.push(a("kelvin",{number:n.toLocaleString(T1())})),C.master<100&&t.push(`${a("light.master")} ${f2(C.master)}`),t}callLight(C,V={}){E2(this.hass,"light",C,{entity_id:this.entityId,...V})}};D.styles=[u,x`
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
        overflow-wrap: anywhere;
      }
    `],i([A({attribute:!1})],D.prototype,"hass",2),i([A({attribute:!1})],D.prototype,"entityId",2),i([A({attribute:!1})],D.prototype,"name",2),i([A({attribute:!1})],D.prototype,"view",2),i([A({attribute:!1})],D.prototype,"hideEffects",2),i([A({attribute:!1})],D.prototype,"showMaster",2),D=i([s("lumissil-controls")],D)});function W3(L,H){let C=new Map,V=M=>H.includes(M.entityId)?M.entityId:M.light?.board?.id??(H1(M)===1?q0:M.entityId);for(let M of L){let r=C.get(V(M))??[];r.push(M),C.set(V(M),r)}return L.flatMap(M=>{let r=C.get(V(M))??[];return r.length<=K0?[{lights:[M],shape:n2(M.light,H.includes(M.entityId))}]:r[0]===M?[{lights:r,shape:J0(r)}]:[]})}function J0(L){let H=L.flatMap(({light:V})=>V?.board?.leds??[]);if(H.length)return H;let C=L.length>=Y0;return Q2(L.length,C?X0:j0)}var K0,q0,j0,X0,Y0,I3=p(()=>{"use strict";G1();l2();K0=4,q0="grid",j0=12,X0=16,Y0=49});var C7,H7,V7,j,U3=p(()=>{"use strict";f();b();a2();B();G1();l2();y();I3();C7=4,H7=26,V7=200,j=class extends l{constructor(){super(...arguments);this.lights=[];this.rings=[];this.picked="";this.paused=!1}render(){return d`<div class="stage">
      ${this.heading?d`<h2 class="ellipsis">${this.heading}</h2>`:m}
      ${W3(this.lights,this.rings).map(C=>this.renderPanel(C))}
    </div>`}renderPanel(C){let[V]=C.lights,M=C.lights.length>1,r=d`<lumissil-leds
      style=${y1({minHeight:this.heightOf(C)})}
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
    </button>`}heightOf({shape:C}){if(!(!Array.isArray(C)||C.length===1))return`${Math.min((p2(C).height+2)*H7,V7)}px`}widthClassOf({lights:C,shape:V}){if(V==="ring")return"square";if(C.reduce((t,o)=>t+H1(o),0)<=C7)return"dot";if(V==="row")return"long";let{width:r,height:e}=p2(V);return r<1.5*e?"square":"long"}};j.styles=[u,t2,x`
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
    `],i([A({attribute:!1})],j.prototype,"lights",2),i([A({attribute:!1})],j.prototype,"rings",2),i([A({attribute:!1})],j.prototype,"picked",2),i([A({attribute:!1})],j.prototype,"heading",2),i([A({attribute:!1})],j.prototype,"paused",2),j=i([s("lumissil-stage")],j)});var L7,M7,r7,S2,G3=p(()=>{"use strict";e1();z1();L7={began:0,arrived:0},M7=1e3,r7=6,S2=class{constructor(H){this.host=H;this.views=new Map;this.subscriptions=new Map;this.onScreen=!1;this.frame=0;this.intersections=new IntersectionObserver(H=>{this.onScreen=H.at(-1)?.isIntersecting??!1,this.host.requestUpdate()});this.onVisibilityChange=()=>this.host.requestUpdate();H.addController(this)}get visible(){return(this.onScreen||this.host.designing)&&this.host.isConnected&&!document.hidden}view(H){return this.views.get(H)??L7}hostConnected(){this.intersections.observe(this.host),document.addEventListener("visibilitychange",this.onVisibilityChange)}hostDisconnected(){this.intersections.disconnect(),document.removeEventListener("visibilitychange",this.onVisibilityChange),this.hostUpdate()}hostUpdate(){let{hass:H,entityIds:C}=this.host;if(!H?.connected){this.subscriptions.clear(),this.views.clear();return}let V=this.visible&&H.config.components.includes(N),M=new Set(V?C:[]);for(let[r,{hasEffects:e,unsubscribe:t}]of this.subscriptions)M.has(r)&&(e||!this.needsEffects(r))||(this.subscriptions.delete(r),t.then(o=>o?.()).catch(()=>{}));for(let r of M)this.subscriptions.has(r)||this.subscribe(H,r)}needsEffects(H){return H===this.host.picked||this.host.entityIds.length<=r7}subscribe(H,C){let V=this.needsEffects(C),M={type:`${N}/watch`,entity_id:C,effects:V},r=o=>this.merge(C,o),e=H.connection.subscribeMessage(r,M,{resubscribe:!1}).catch(async o=>{let{code:v}=o;v==="unknown_command"?setTimeout(()=>this.retry(C,t),M7):v==="invalid_format"?this.merge(C,{light:null,clip:null}):this.merge(C,{light:null,clip:null},await W(H,o))}),t={hasEffects:V,unsubscribe:e};this.subscriptions.set(C,t)}retry(H,C){this.subscriptions.get(H)===C&&this.subscriptions.delete(H),this.host.requestUpdate()}merge(H,C,V){let M=a1(),r={...this.view(H),...C,error:V};C.elapsed!==void 0&&(r.began=Math.min(C.clip?M:r.began,M-C.elapsed)),C.light&&(r.arrived=M),this.views.set(H,r),cancelAnimationFrame(this.frame),this.frame=requestAnimationFrame(()=>this.host.requestUpdate())}}});var e7,L1,Q3=p(()=>{"use strict";f();b();v3();B();k();y();q2();_3();J2();U3();G3();e7=["connected","config","language","localize","user","formatEntityAttributeValue"],L1=class extends l{constructor(){super(...arguments);this.picked="";this.designing=!1;this.config={entities:[]};this.watcher=new S2(this)}static getConfigForm(){return c3}static getStubConfig(C){h2(C);let V=Object.keys(C.states).filter(r=>s2(C,r));return{entities:[...V.filter(r=>C.states[r]?.state==="on"),...V].slice(0,1)}}setConfig(C){this.config=u3(C),this.entityIds.includes(this.picked)||(this.picked=this.entityIds[0]??"")}getCardSize(){return this.config.hide_effects?6:11}getGridOptions(){return{columns:12,min_columns:9}}get entityIds(){return this.config.entities}requestUpdate(...C){let[V,M]=C;V==="hass"&&this.looksTheSameWith(M)||super.requestUpdate(...C)}looksTheSameWith(C){let{hass:V}=this;return!C||!V||e7.some(M=>C[M]!==V[M])?!1:this.entityIds.every(M=>C.states[M]===V.states[M])}willUpdate(){this.hass&&h2(this.hass)}render(){let{hass:C,picked:V,config:M}=this;if(!C)return m;let r=this.entityIds.map(t=>({...this.watcher.view(t),entityId:t,name:x1(C,t)})),e=r.length===1;return d`<ha-card>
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
          .name=${e&&M.name?M.name:x1(C,V)}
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
    ></lumissil-designer>`}};L1.styles=[u,x`
      ha-card {
        height: 100%;
        padding: 8px;
      }
    `],i([A({attribute:!1})],L1.prototype,"hass",2),i([g()],L1.prototype,"picked",2),i([g()],L1.prototype,"designing",2),i([g()],L1.prototype,"config",2),L1=i([s("lumissil-card")],L1)});var t7={};var z3,K3=p(()=>{"use strict";k();Q3();q2();z3="lumissil-card";(window.customCards??=[]).push({type:z3,name:a("card.name"),description:a("card.description"),preview:!0,getEntitySuggestion:(L,H)=>s2(L,H)?{config:{type:`custom:${z3}`,entities:[H]}}:null})});var i7=["home-assistant","hc-main"];Promise.race(i7.map(L=>customElements.whenDefined(L))).then(async()=>{customElements.get("lumissil-card")||await Promise.resolve().then(()=>(K3(),t7))});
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
