/** HTML from templates that escape by default. {@link Template} is all there is to it. */
package flyspot.app.internal.html;
