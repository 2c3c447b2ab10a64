//! Turns a figure on the page into a file that needs nothing else.

use super::files::{asset, data_url, settled};
use crate::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, XmlSerializer,
};

const SVG: &str = "http://www.w3.org/2000/svg";
const MARGIN: f64 = 12.0;
/// Every browser can make a canvas this large.
const LONGEST_PNG_SIDE: f64 = 16_000.0;
const MOST_PNG_PIXELS: f64 = 16e6;

/// What the style sheet gives an element, written as attributes that drawing programs understand.
fn painted_properties(tag: &str) -> &'static [&'static str] {
    match tag {
        "path" => &[
            "fill",
            "fill-opacity",
            "stroke",
            "stroke-width",
            "stroke-dasharray",
            "stroke-linecap",
            "stroke-linejoin",
            "shape-rendering",
        ],
        "text" => &["fill", "font-family", "stroke", "stroke-width", "paint-order"],
        "g" => &["transform"],
        _ => &[],
    }
}

pub(crate) struct Picture {
    pub(crate) svg: String,
    width: f64,
    height: f64,
}

/// `figure` must be on the page, where its styles can be read.
pub(crate) async fn picture(figure: &Element) -> Option<Picture> {
    let copy: Element = figure.clone_node_with_deep(true).ok()?.unchecked_into();
    let (originals, copies) =
        (figure.query_selector_all("*").ok()?, copy.query_selector_all("*").ok()?);
    for index in 0..originals.length() {
        bake(originals.item(index)?.unchecked_ref(), copies.item(index)?.unchecked_ref());
    }
    let view: Vec<f64> = figure
        .get_attribute("viewBox")?
        .split(' ')
        .filter_map(|number| number.split('.').next()?.parse::<u32>().ok().map(f64::from))
        .collect();
    let (width, height) = (view.get(2)? + 2.0 * MARGIN, view.get(3)? + 2.0 * MARGIN);
    let [left, wide, high] = [-MARGIN, width, height].map(|number| (number as i32).to_string());
    let page = window().get_computed_style(document().body()?.as_ref()).ok()??;
    let [paper, ink] =
        ["background-color", "color"].map(|name| page.get_property_value(name).unwrap_or_default());
    for (name, value) in
        [("viewBox", &format!("{left} {left} {wide} {high}")), ("width", &wide), ("height", &high)]
    {
        copy.set_attribute(name, value).ok()?;
    }
    copy.set_attribute_ns(Some("http://www.w3.org/XML/1998/namespace"), "xml:space", "preserve")
        .ok()?;

    let background = document().create_element_ns(Some(SVG), "rect").ok()?;
    for (name, value) in
        [("x", &left), ("y", &left), ("width", &wide), ("height", &high), ("fill", &paper)]
    {
        background.set_attribute(name, value).ok()?;
    }
    let mut rules = format!(
        ".formula{{display:flex;flex-direction:column;justify-content:center;gap:.3em;height:100%;\
         text-align:center;color:{ink}}}.formula p{{margin:0}}.formula,math{{font-family:'Cleave \
         Serif',math,serif}}"
    );
    for (family, file) in
        [("Cleave Serif", "fonts/maths.woff2"), ("Cleave Sans", "fonts/sans.woff2")]
    {
        rules += &format!(
            "@font-face{{font-family:'{family}';src:url({})}}",
            data_url("font/woff2", &asset(file).await?)
        );
    }
    let style = document().create_element_ns(Some(SVG), "style").ok()?;
    style.set_text_content(Some(&rules));
    copy.prepend_with_node_2(&style, &background).ok()?;
    Some(Picture {
        svg: XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?,
        width,
        height,
    })
}

fn bake(original: &Element, copy: &Element) -> Option<()> {
    let properties = Some(painted_properties(&original.tag_name()))
        .filter(|properties| !properties.is_empty())?;
    let computed = window().get_computed_style(original).ok()??;
    for &name in properties {
        let value = match computed.get_property_value(name).ok()?.as_str() {
            "rgba(0, 0, 0, 0)" => "none".into(),
            "none" if name != "fill" => continue,
            // A key on a wire has its x in a property of its own.
            matrix if name == "transform" => {
                match computed.get_property_value("translate").ok()?.as_str() {
                    "none" => matrix.into(),
                    x => format!("translate({}) {matrix}", x.replace("px", "")),
                }
            }
            value => value.to_owned(),
        };
        copy.set_attribute(name, &value).ok()?;
    }
    ["class", "style"].into_iter().try_for_each(|name| copy.remove_attribute(name)).ok()
}

impl Picture {
    /// A data URL, at twice the size where a canvas allows it.
    pub(crate) async fn png(&self) -> Option<String> {
        let image = HtmlImageElement::new().ok()?;
        image.set_src(&data_url("image/svg+xml", self.svg.as_bytes()));
        settled(image.decode()).await.ok()?;
        let scale = (LONGEST_PNG_SIDE / self.width.max(self.height))
            .min((MOST_PNG_PIXELS / self.width / self.height).sqrt())
            .min(2.0);
        let (width, height) = ((self.width * scale).ceil(), (self.height * scale).ceil());
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context
            .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
            .ok()?;
        canvas.to_data_url().ok()
    }
}
